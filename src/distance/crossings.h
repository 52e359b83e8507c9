#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "swapdiff/span.h"

namespace swapdiff::distance {

/// For each position of the shorter sequence, its position in the longer one.
using Matching = std::vector<Position>;

constexpr Position unmatched = std::numeric_limits<Position>::max();

/// The pairs that are out of order, leaving out `unmatched` entries. It takes O(n + r log r) time
/// for r runs of consecutive positions.
[[nodiscard]] std::uint64_t count_crossings(std::span<const Position> matching);

}  // namespace swapdiff::distance
