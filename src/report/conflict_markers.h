#pragma once

#include <vector>

#include "swapdiff/report.h"

namespace swapdiff {

/// The conflicts that a change brings into a file, each from its "<<<<<<<" through its ">>>>>>>".
[[nodiscard]] std::vector<LineSpan> new_conflicts(const FileDiff& file);

}  // namespace swapdiff
