#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "swapdiff/symbols.h"
#include "text/hash.h"

namespace swapdiff {

/// Gives each distinct piece of text the next number from 0. It keeps views, not copies.
class Interner {
 public:
  /// Room for `expected` distinct pieces is made at once.
  explicit Interner(std::size_t expected);

  [[nodiscard]] Symbol intern(std::string_view spelling, TextHash hash);

  /// Interns `spell(0)` to `spell(count - 1)`.
  template <class Spell>
  [[nodiscard]] std::vector<Symbol> intern_all(Position count, const Spell& spell) {
    // Hashing a batch ahead lets the table's cache misses overlap.
    constexpr Position batch_size = 16;
    std::array<std::string_view, batch_size> spellings;
    std::array<TextHash, batch_size> hashes{};
    std::vector<Symbol> symbols;
    symbols.reserve(count);
    for (Position first = 0; first < count; first += batch_size) {
      const Position size = std::min(batch_size, count - first);
      for (Position k = 0; k < size; ++k) {
        spellings[k] = spell(first + k);
        hashes[k] = hash_text(spellings[k]);
        __builtin_prefetch(&slots_[hashes[k] & (slots_.size() - 1)]);
      }
      for (Position k = 0; k < size; ++k) symbols.push_back(intern(spellings[k], hashes[k]));
    }
    return symbols;
  }

  [[nodiscard]] std::size_t size() const { return spellings_.size(); }
  [[nodiscard]] std::vector<std::string_view> take_spellings() && { return std::move(spellings_); }

 private:
  static constexpr Symbol vacant = ~Symbol{0};
  struct Slot {
    TextHash hash = 0;
    Symbol symbol = vacant;
  };

  void grow();

  std::vector<Slot> slots_;
  std::vector<std::string_view> spellings_;
};

}  // namespace swapdiff
