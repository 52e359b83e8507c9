#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Finds the stretches in which small moves only shuffle a list or hop over a few lines, and marks
/// those moves.
void group_reorderings(Report& report);

}  // namespace swapdiff
