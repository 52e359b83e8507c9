#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Finds the stretches in which many small moves only shuffle a list, and marks those moves.
void group_reorderings(Report& report);

}  // namespace swapdiff
