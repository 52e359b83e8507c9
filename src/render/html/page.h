#pragma once

#include "render/view.h"

namespace swapdiff {

/// One page holds any number of reports between its start and its end.
void write_page_start(const ViewOptions& options, Output& out);
void write_page_report(const Report& report, const Commit* commit, const ViewOptions& options,
                       Output& out);
/// Text that stood around the diffs of a patch.
void write_page_text(std::string_view text, Output& out);
void write_page_end(const ViewOptions& options, Output& out);

}  // namespace swapdiff
