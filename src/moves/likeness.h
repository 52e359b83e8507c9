#pragma once

#include <algorithm>
#include <string_view>

#include "support/sides.h"
#include "text/tokens.h"

namespace swapdiff {

/// The same but for the white space around them.
[[nodiscard]] inline bool alike(Sides<const Tokens*> tokens, Sides<Position> at) {
  return tokens.old_side->bare(at.old_side) == tokens.new_side->bare(at.new_side);
}

/// Whether two tokens that are alike also start with the same white space.
[[nodiscard]] inline bool equally_indented(Sides<const Tokens*> tokens, Sides<Position> at) {
  const auto indented = [&](Side side) { return trim_end(tokens[side]->str(at[side])); };
  return indented(Side::old_side) == indented(Side::new_side);
}

/// Whether two tokens can be the next in a block. A brace at another depth closes something else,
/// unless the block was reindented.
[[nodiscard]] inline bool continue_block(Sides<const Tokens*> tokens, Sides<Position> at,
                                         bool reindented) {
  return alike(tokens, at) &&
         (reindented || equally_indented(tokens, at) || tokens.old_side->has_letters(at.old_side));
}

/// What replacing some tokens with others adds to `Draft::changed`.
[[nodiscard]] inline Letters size_of_edit(Sides<const Tokens*> tokens, Sides<SymbolSpan> spans) {
  if (spans.old_side.empty() && spans.new_side.empty()) return 0;
  return std::max({tokens.old_side->letters(spans.old_side),
                   tokens.new_side->letters(spans.new_side), Letters{1}});
}

/// How much of two lines is the same, from 0 to 100.
[[nodiscard]] unsigned similarity(std::string_view one, std::string_view other);

}  // namespace swapdiff
