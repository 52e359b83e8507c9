#pragma once

#include "input/commit.h"
#include "render/output.h"
#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The summary, for the description of a pull request or the summary of a CI job.
void write_markdown(const Report& report, const Commit* commit, const ViewOptions& options,
                    Output& out);

}  // namespace swapdiff
