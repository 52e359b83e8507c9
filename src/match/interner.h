#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "document/hash.h"
#include "swapdiff/symbols.h"

namespace swapdiff {

/// Gives each distinct piece of text the next number from 0. It keeps views, not copies.
class Interner {
 public:
  /// Room for `expected` distinct pieces is made at once.
  explicit Interner(std::size_t expected);

  [[nodiscard]] Symbol intern(std::string_view spelling, TextHash hash);

  /// Interns `spell(0)` to `spell(count - 1)`, calling it once for each.
  template <class Spell>
  [[nodiscard]] std::vector<Symbol> intern_all(Position count, const Spell& spell) {
    std::vector<Symbol> symbols;
    symbols.reserve(count);
    while (symbols.size() < count) {
      intern_batch(spell(static_cast<Position>(symbols.size())), count, spell, symbols);
    }
    return symbols;
  }

  /// Interns a text that is mostly runs of `model`, the first sequence that was interned.
  /// Along such a run, one comparison takes the place of a hash and a look into the table.
  template <class Spell>
  [[nodiscard]] std::vector<Symbol> intern_like(SymbolView model, Position count,
                                                const Spell& spell) {
    const std::vector<Position> first_places = first_places_in(model);
    std::vector<Symbol> symbols;
    symbols.reserve(count);
    for (std::size_t next = 0; symbols.size() < count;) {
      const std::string_view spelling = spell(static_cast<Position>(symbols.size()));
      if (next < model.size() && spellings_[model[next]] == spelling) {
        symbols.push_back(model[next++]);
        continue;
      }
      const std::size_t batch_begin = symbols.size();
      intern_batch(spelling, count, spell, symbols);
      // The symbol that the model has latest for the first time is the likeliest to be rare.
      Symbol latest = 0;
      for (std::size_t at = batch_begin; at < symbols.size(); ++at) {
        if (symbols[at] < latest || symbols[at] >= first_places.size()) continue;
        latest = symbols[at];
        next = first_places[latest] + (symbols.size() - at);
      }
    }
    return symbols;
  }

  [[nodiscard]] std::size_t size() const { return spellings_.size(); }
  [[nodiscard]] std::vector<std::string_view> take_spellings() && { return std::move(spellings_); }

 private:
  static constexpr std::size_t slots_in_cache = 1 << 15;
  static constexpr Symbol vacant = ~Symbol{0};
  struct Slot {
    TextHash hash = 0;
    Symbol symbol = vacant;
  };

  [[nodiscard]] static std::vector<Position> first_places_in(SymbolView model);

  // Hashing a batch ahead lets the table's cache misses overlap.
  template <class Spell>
  void intern_batch(std::string_view first, Position count, const Spell& spell,
                    std::vector<Symbol>& symbols) {
    constexpr Position batch_size = 16;
    std::array<std::string_view, batch_size> spellings;
    std::array<TextHash, batch_size> hashes{};
    const auto begin = static_cast<Position>(symbols.size());
    const Position size = std::min(batch_size, count - begin);
    for (Position k = 0; k < size; ++k) {
      spellings[k] = k == 0 ? first : spell(begin + k);
      hashes[k] = hash_text(spellings[k]);
      __builtin_prefetch(&slots_[hashes[k] & (slots_.size() - 1)]);
    }
    if (slots_.size() > slots_in_cache) prefetch_spellings({hashes.data(), size});
    for (Position k = 0; k < size; ++k) symbols.push_back(intern(spellings[k], hashes[k]));
  }

  void prefetch_spellings(std::span<const TextHash> hashes) const;
  void grow();

  std::vector<Slot> slots_;
  std::vector<std::string_view> spellings_;
};

}  // namespace swapdiff
