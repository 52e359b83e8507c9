#pragma once

#include <vector>

#include "moves/link.h"

namespace swapdiff {

/// Where the same block left or arrived several times, the score cannot tell which occurrence is
/// which. This makes one symbol of each such block, and has the swap-insert solver pair them with
/// the fewest crossings. The pairs are the moves, and the surplus are the copies.
void pair_occurrences(std::vector<Link>& links, const FileMatches& files);

}  // namespace swapdiff
