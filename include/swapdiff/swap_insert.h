#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "swapdiff/symbols.h"

namespace swapdiff {

/// The operations that turn one sequence into another.
struct Distance {
  std::uint64_t swaps = 0;              ///< Of adjacent symbols, in the best matching found.
  std::uint64_t swaps_lower_bound = 0;  ///< No matching needs fewer.
  std::uint64_t insertions = 0;
  std::uint64_t deletions = 0;

  [[nodiscard]] bool optimal() const { return swaps == swaps_lower_bound; }
};

/// How much a search may do, in elementary steps of a few nanoseconds. Counting work and not time
/// makes the result the same on every run.
struct WorkBudget {
  std::uint64_t steps = 160'000'000;
};

enum class Method : std::uint8_t {
  full,   ///< With every reduction and bound.
  plain,  ///< The table of Barbay and Pérez-Lantero alone. For comparison.
};

struct SwapInsertResult {
  Distance distance;
  /// For each position of the shorter sequence, its position in the longer one.
  std::vector<Position> matching;
  /// The states of the dynamic program that were visited.
  std::uint64_t states = 0;
};

/// Matches each symbol of `shorter` to an equal one of `longer` with the fewest crossings. Symbols
/// may be any integers. Past the budget, the matching is still valid but may not be optimal.
/// Returns nothing if some symbol occurs more often in `shorter` than in `longer`.
[[nodiscard]] std::optional<SwapInsertResult> swap_insert(SymbolView shorter, SymbolView longer,
                                                          WorkBudget budget = {},
                                                          Method method = Method::full);

}  // namespace swapdiff
