#pragma once

#include <vector>

#include "input/file_set.h"
#include "input/warning.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Conflict markers that a change adds, and new files that are executable or very large.
[[nodiscard]] std::vector<Warning> warnings_of_files(const Report& report);

/// The functions that a change deletes or renames, that nothing defines any more, and that some
/// file still uses.
[[nodiscard]] std::vector<Warning> warnings_of_callers(const Report& report,
                                                       const FileSearch& search);

}  // namespace swapdiff
