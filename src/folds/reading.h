#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Adds to a report what spares its reader work: replacements, layout and highlights. The changes,
/// moves and copies stay as they are.
void add_reading(Report& report, const DiffOptions& options, unsigned jobs);

}  // namespace swapdiff
