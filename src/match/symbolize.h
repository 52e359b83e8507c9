#pragma once

#include <algorithm>

#include "match/interner.h"
#include "match/sequences.h"
#include "match/units.h"

namespace swapdiff {

/// Numbers the units of both sides. `spell(units, position)` gives what counts of a unit.
template <class Spell>
[[nodiscard]] Sequences symbolize(const Sides<Units>& units, Spell spell) {
  const Units& olds = units.old_side;
  const Units& news = units.new_side;
  // Most lines are distinct, and most words are not.
  Interner interner(olds.by_line() ? std::max(olds.size(), news.size()) : olds.size() / 8);
  Sequences sequences;
  sequences.symbols.old_side =
      interner.intern_all(olds.size(), [&](Position at) { return spell(olds, at); });
  sequences.symbols.new_side = interner.intern_like(sequences.symbols.old_side, news.size(),
                                                    [&](Position at) { return spell(news, at); });
  sequences.alphabet_size = interner.size();
  return sequences;
}

}  // namespace swapdiff
