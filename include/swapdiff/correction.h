#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <variant>
#include <vector>

#include "swapdiff/swap_insert.h"

namespace swapdiff {

/// A way to turn an old sequence into a new one by adjacent swaps, and either insertions or
/// deletions.
struct Correction {
  static constexpr Position deleted = std::numeric_limits<Position>::max();

  Distance distance;
  /// For each old position, its new position or `deleted`.
  std::vector<Position> matching;
  /// The states of the dynamic program that were visited.
  std::uint64_t states = 0;
};

/// A symbol that occurs more often on one side than on the other.
struct Surplus {
  Position position = 0;  ///< Its first place on the side that has more.
  std::uint32_t old_count = 0;
  std::uint32_t new_count = 0;
};

/// Why a distance is infinite: one symbol would have to be deleted, and another inserted.
struct Obstacle {
  Surplus in_old;
  Surplus in_new;
};

/// Swap-insert where `old_symbols` is the shorter, and swap-delete where it is the longer.
[[nodiscard]] std::variant<Correction, Obstacle> correct(SymbolView old_symbols,
                                                         SymbolView new_symbols,
                                                         WorkBudget budget = {},
                                                         Method method = Method::full);

/// Two sequences of any ordered values, such as 64-bit or negative integers, as symbols.
/// `spellings` stays empty.
template <class Sequence>
[[nodiscard]] SymbolPair number_values(const Sequence& old_values, const Sequence& new_values) {
  std::vector<typename Sequence::value_type> values(old_values.begin(), old_values.end());
  values.insert(values.end(), new_values.begin(), new_values.end());
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  const auto number = [&](const auto& value) {
    return static_cast<Symbol>(std::lower_bound(values.begin(), values.end(), value) -
                               values.begin());
  };
  SymbolPair pair;
  for (const auto& value : old_values) pair.old_symbols.push_back(number(value));
  for (const auto& value : new_values) pair.new_symbols.push_back(number(value));
  return pair;
}

/// One step of a script.
struct Operation {
  enum class Kind : std::uint8_t {
    swap,       ///< Exchanges the symbols at `at` and `at + 1`.
    insertion,  ///< Puts the symbol that the new sequence has at `at` in that same place.
    deletion,   ///< Takes out the symbol at `at`.
  };

  Kind kind = Kind::swap;
  Position at = 0;  ///< In the sequence as the operations before have left it.
  /// But for an insertion: the old position of the symbol at `at`.
  Position origin = 0;
  /// For a swap: the old position of the symbol at `at + 1`.
  Position next_origin = 0;
};

/// Visits the deletions, then the swaps, then the insertions. There can be quadratically many, so
/// they are never stored.
void for_each_operation(const Correction& correction,
                        const std::function<void(const Operation&)>& visit);

/// The price of each operation. The number of insertions is the same in every script, so the
/// cheapest script does not depend on them.
struct Costs {
  std::uint64_t swap = 1;
  std::uint64_t insertion = 1;  ///< Also of a deletion.
};

struct WeightedDistance {
  std::uint64_t cost = 0;
  std::uint64_t lower_bound = 0;
};

/// Returns nothing if the cost does not fit in 64 bits.
[[nodiscard]] std::optional<WeightedDistance> weigh(const Distance& distance, Costs costs = {});

/// How hard a pair is, in the terms of Barbay and Pérez-Lantero. A symbol's *imbalance* is the
/// lesser of its count in the shorter sequence and the difference between its two counts.
struct Difficulty {
  std::uint64_t shorter_size = 0;        ///< n
  std::uint64_t longer_size = 0;         ///< m
  std::uint32_t alphabet_size = 0;       ///< d: the distinct symbols of both.
  std::uint32_t effective_alphabet = 0;  ///< Those with an imbalance. Only they leave a choice.
  std::uint32_t imbalance = 0;           ///< g: the largest of any symbol.
  /// The paper's bound on the cells of its table: 0 where it needs none, absent past 64 bits.
  std::optional<std::uint64_t> table_bound = 0;
  /// Its decimal logarithm, or 0 where there is no table.
  double table_bound_log10 = 0;
};

[[nodiscard]] Difficulty measure_difficulty(SymbolView old_symbols, SymbolView new_symbols);

}  // namespace swapdiff
