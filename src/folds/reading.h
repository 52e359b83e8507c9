#pragma once

#include <vector>

#include "alignment/alignment.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Adds to a report what spares its reader work: replacements, layout and highlights. The changes,
/// moves and copies stay as they are. `caches` has one entry for each file.
void add_reading(Report& report, std::vector<AlignmentCache>& caches, const DiffOptions& options,
                 unsigned jobs);

}  // namespace swapdiff
