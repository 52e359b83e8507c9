#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "distance/crossings.h"
#include "swapdiff/symbols.h"

namespace swapdiff::distance {

/// Two sequences as symbols that can index a table. Small symbols are kept as they are.
class Alphabet {
 public:
  Alphabet(SymbolView shorter, SymbolView longer);
  Alphabet(const Alphabet&) = delete;
  Alphabet& operator=(const Alphabet&) = delete;

  [[nodiscard]] SymbolView shorter() const { return shorter_; }
  [[nodiscard]] SymbolView longer() const { return longer_; }
  /// One more than the largest symbol.
  [[nodiscard]] std::uint32_t size() const { return size_; }

 private:
  std::vector<Symbol> renumbered_;
  SymbolView shorter_;
  SymbolView longer_;
  std::uint32_t size_ = 0;
};

/// Where each symbol occurs in one sequence.
class Occurrences {
 public:
  Occurrences(SymbolView sequence, std::uint32_t alphabet_size);

  /// In ascending order.
  [[nodiscard]] std::span<const Position> of(Symbol symbol) const {
    return {positions_.data() + starts_[symbol], count(symbol)};
  }
  [[nodiscard]] std::uint32_t count(Symbol symbol) const {
    return starts_[symbol + 1] - starts_[symbol];
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Position> positions_;
};

/// For each position, the next one with the same symbol, or `unmatched`.
[[nodiscard]] std::vector<Position> next_occurrences(SymbolView sequence,
                                                     std::uint32_t alphabet_size);

/// A swap-insert problem, indexed. It may point into the sequences that it was made from.
struct Instance {
  Instance(SymbolView shorter_symbols, SymbolView longer_symbols);

  /// Whether some symbol occurs more often in `shorter`, so that there is no matching.
  [[nodiscard]] bool has_surplus() const;

  /// How many occurrences of a symbol are inserted.
  [[nodiscard]] std::uint32_t spare(Symbol symbol) const {
    return in_longer.count(symbol) - in_shorter.count(symbol);
  }
  /// Whether there is a choice of where its occurrences go.
  [[nodiscard]] bool is_free(Symbol symbol) const {
    return in_shorter.count(symbol) > 0 && spare(symbol) > 0;
  }
  /// The matching of the symbols that leave no choice. The others are `unmatched`.
  [[nodiscard]] Matching forced_matching() const;

  Alphabet alphabet;
  SymbolView shorter;
  SymbolView longer;
  Occurrences in_shorter;
  Occurrences in_longer;
  std::vector<Symbol> free_symbols;
};

}  // namespace swapdiff::distance
