#pragma once

#include <vector>

#include "document/document.h"

namespace swapdiff {

struct Token {
  ByteSpan bytes;
  LineIndex line = 0;
  /// The nth kept token of one side is the same bytes as the nth of the other.
  bool kept = false;
};

using Tokens = Sides<std::vector<Token>>;

/// Marks the tokens that both sides have in order. Its work grows linearly, so in long stretches
/// that differ much it may miss some.
void pair_tokens(Sides<const Text*> texts, Tokens& tokens);

/// Visits each old token that was kept, with its new self.
template <class Visit>
void for_each_kept_pair(const Tokens& tokens, const Visit& visit) {
  for (Sides<std::size_t> at;; ++at.old_side, ++at.new_side) {
    for (const Side side : both_sides) {
      while (at[side] < tokens[side].size() && !tokens[side][at[side]].kept) ++at[side];
      if (at[side] == tokens[side].size()) return;
    }
    visit(Sides<const Token*>{&tokens.old_side[at.old_side], &tokens.new_side[at.new_side]});
  }
}

/// An old line and the new line that it became.
struct LineMatch {
  Sides<LineIndex> line;
  /// The bytes of the tokens that they share, and what percentage of all their tokens that is.
  std::uint32_t shared = 0;
  unsigned percent = 0;
};

/// The lines that share most, each at most once and in order on both sides.
[[nodiscard]] std::vector<LineMatch> match_lines(const Tokens& tokens);

}  // namespace swapdiff
