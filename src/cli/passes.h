#pragma once

#include "cli/plan.h"
#include "input/file_set.h"

namespace swapdiff {

/// Compares the files, and adds to `view` what is to be said beside the report.
[[nodiscard]] Report compare_files(const Pass& pass, FileSet files, ViewOptions& view);

/// Compares the files and writes what the plan asks for, under the commit unless that is null.
/// Returns true if it found what makes the exit status 1.
bool run_passes(const Plan& plan, FileSet files, const Commit* commit, Output& out);

}  // namespace swapdiff
