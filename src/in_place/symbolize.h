#pragma once

#include <algorithm>

#include "align/sequences.h"
#include "text/interner.h"
#include "text/tokens.h"

namespace swapdiff {

/// Numbers the tokens of both sides. `spell(tokens, position)` gives what counts of a token.
template <class Spell>
[[nodiscard]] Sequences symbolize(const Sides<Tokens>& tokens, Spell spell) {
  const Tokens& olds = tokens.old_side;
  const Tokens& news = tokens.new_side;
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
