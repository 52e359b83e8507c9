#pragma once

#include <vector>

#include "moves/claims.h"
#include "moves/hints.h"

namespace swapdiff {

/// Pairs changed lines, or by word phrases, with the few most like them in any file, through one
/// index of their rare words. It also tells the claims which lines are twins.
[[nodiscard]] std::vector<Hint> alike_changes(const Alignments& files, std::vector<Claims>& claims,
                                              Unit unit, unsigned jobs);

}  // namespace swapdiff
