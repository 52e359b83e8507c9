#pragma once

#include <string_view>

#include "input/commit.h"
#include "render/output.h"
#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Comes once before all reports, and `write_epilogue` once after them.
void write_prologue(const ViewOptions& options, Output& out);
void write_epilogue(const ViewOptions& options, Output& out);

/// Writes one report, under its commit unless that is null. Safe to call on several threads.
void write_report(const Report& report, const Commit* commit, const ViewOptions& options,
                  Output& out);

/// Passes on the text around the diffs of a patch, in the formats that have a place for it.
void write_text(std::string_view text, const ViewOptions& options, Output& out);

/// Whether `write_report` puts the text between the files of a patch in its place.
[[nodiscard]] constexpr bool keeps_text_between(Format format) {
  return format == Format::unified || format == Format::side_by_side || format == Format::patch ||
         format == Format::html;
}

/// Names each place where the report holds something other than exact moves, one a line.
/// Returns false if there was one.
[[nodiscard]] bool check_moves_only(const Report& report, const ViewOptions& options, Output& out,
                                    const Commit* commit = nullptr);

}  // namespace swapdiff
