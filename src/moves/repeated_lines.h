#pragma once

#include <vector>

#include "moves/coverage.h"
#include "moves/hits.h"

namespace swapdiff {

/// Pairs the lines that are still unexplained on `side` with equal lines anywhere on the other.
[[nodiscard]] std::vector<Hit> repeated_lines(const FileMatches& files,
                                              const std::vector<Coverage>& coverage, Side side,
                                              unsigned jobs);

}  // namespace swapdiff
