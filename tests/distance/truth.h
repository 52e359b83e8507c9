#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <map>
#include <span>

#include "distance/cases.h"

// Slow and simple answers to check the solver against.

namespace swapdiff::test {

/// The distance to every sequence of at most `longest` symbols, by breadth-first search over the
/// operations themselves.
[[nodiscard]] std::map<Sequence, std::uint64_t> distances_from(const Sequence& start,
                                                               Symbol alphabet,
                                                               std::size_t longest);

/// Looks at every pair.
[[nodiscard]] std::uint64_t crossings_by_pairs(std::span<const Position> matching);

/// The fewest swaps, from the plain DP on the untrimmed sequences.
[[nodiscard]] std::uint64_t fewest_swaps(const Case& problem);

/// Whether it pairs equal symbols, one to one.
[[nodiscard]] testing::AssertionResult is_matching(const Case& problem,
                                                   std::span<const Position> matching);

}  // namespace swapdiff::test
