#pragma once

#include <vector>

#include "moves/coverage.h"
#include "moves/hits.h"

namespace swapdiff {

/// Pairs changed lines, or by word phrases, with the few most like them in any file, through one
/// index of their rare words. It also tells the coverage which lines are twins.
[[nodiscard]] std::vector<Hit> similar_lines(const FileMatches& files,
                                             std::vector<Coverage>& coverage, Unit unit,
                                             unsigned jobs);

}  // namespace swapdiff
