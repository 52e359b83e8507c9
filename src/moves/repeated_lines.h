#pragma once

#include <vector>

#include "moves/claims.h"
#include "moves/hints.h"

namespace swapdiff {

/// Pairs the lines that are still unexplained on `side` with equal lines anywhere on the other.
[[nodiscard]] std::vector<Hint> repeated_lines(const Alignments& files,
                                               const std::vector<Claims>& claims, Side side,
                                               unsigned jobs);

}  // namespace swapdiff
