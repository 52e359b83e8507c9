#pragma once

#include <cstdint>
#include <vector>

#include "swapdiff/swap_insert.h"
#include "swapdiff/symbols.h"

namespace swapdiff {

/// Symbols that stand together, in the same order, on both sides.
struct Run {
  Position old_begin = 0;
  Position new_begin = 0;
  std::uint32_t length = 0;

  [[nodiscard]] constexpr SymbolSpan old_span() const { return {old_begin, old_begin + length}; }
  [[nodiscard]] constexpr SymbolSpan new_span() const { return {new_begin, new_begin + length}; }
  friend constexpr bool operator==(Run, Run) = default;
};

struct MyersResult {
  /// A common subsequence, in order on both sides.
  std::vector<Run> runs;
  /// Whether it is known to be a longest one.
  bool minimal = true;
};

/// Myers' diff in linear space. Symbols may be any integers. Where the sequences differ too much
/// for the budget, it cuts the search short and the subsequence may not be the longest.
[[nodiscard]] MyersResult myers(SymbolView old_symbols, SymbolView new_symbols,
                                WorkBudget budget = {});

}  // namespace swapdiff
