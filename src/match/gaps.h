#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "match/pairing.h"
#include "match/subsequence.h"

namespace swapdiff {

/// A budget under which many calls to Myers together stay linear in the size of their input.
[[nodiscard]] constexpr WorkBudget linear_budget(std::size_t symbols) {
  return {std::min<std::uint64_t>(500'000 + std::uint64_t{256} * symbols, 100'000'000)};
}

/// Runs Myers on the free positions in each gap between `staying`, and returns what it matches.
/// `symbol_at(side, position)` says what to compare.
template <class SymbolAt>
[[nodiscard]] std::vector<Run> match_gaps(const Pairing& pairing, const std::vector<Run>& staying,
                                          const SymbolAt& symbol_at) {
  std::vector<Run> found;
  Sides<Subsequence> free;
  for_each_gap(staying, pairing.whole(), [&](Sides<SymbolSpan> gap) {
    if (gap.old_side.empty() || gap.new_side.empty()) return;
    for (const Side side : both_sides) {
      free[side].symbols.clear();
      free[side].positions.clear();
      for (Position at = gap[side].begin; at < gap[side].end; ++at) {
        if (pairing.is_free(side, at)) free[side].add(at, symbol_at(side, at));
      }
    }
    const SymbolView old_symbols = free.old_side.symbols;
    const SymbolView new_symbols = free.new_side.symbols;
    const MyersResult result =
        myers(old_symbols, new_symbols, linear_budget(old_symbols.size() + new_symbols.size()));
    for (const Run run : restore_positions(result.runs, free)) found.push_back(run);
  });
  return found;
}

}  // namespace swapdiff
