#pragma once

#include <cstdint>

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// Searches under a rising cap on the crossings, in time that depends on the cap and not on the
/// imbalance. Returns a lower bound. Where it reaches the optimum, `best` then has that many
/// crossings.
[[nodiscard]] std::uint64_t search_few_swaps(Piece& piece, Work work);

}  // namespace swapdiff::distance
