#pragma once

#include <cstdint>
#include <vector>

#include "align/pairing.h"
#include "align/sequences.h"
#include "text/tokens.h"

namespace swapdiff {

/// The working state of one text file: the part of it that differs, and what is paired so far.
struct Alignment {
  Sides<Tokens> tokens;
  Sequences sequences;
  Pairing pairing;
  /// False for an added or a deleted file.
  bool exists_on_both_sides = true;
  bool may_move = true;
  /// Whether the pairs may cross, or leave gaps in which more could be paired.
  bool disturbed = false;

  [[nodiscard]] Sides<const Tokens*> both_tokens() const {
    return {&tokens.old_side, &tokens.new_side};
  }
};

/// An index into the alignments of a comparison, which are in the order of its files.
using FileIndex = std::uint32_t;
using Alignments = std::vector<Alignment>;

enum class Direction : std::int8_t { backward = -1, forward = 1 };

inline constexpr std::array both_directions = {Direction::backward, Direction::forward};

[[nodiscard]] constexpr Direction opposite(Direction direction) {
  return direction == Direction::forward ? Direction::backward : Direction::forward;
}

/// The position outside a span, `skip` further than the nearest. It may be outside the sequence.
[[nodiscard]] constexpr Position beyond(SymbolSpan span, Direction direction, Position skip = 0) {
  return direction == Direction::forward ? span.end + skip : span.begin - 1 - skip;
}

/// The last position inside a span, going in a direction.
[[nodiscard]] constexpr Position edge(SymbolSpan span, Direction direction) {
  return direction == Direction::forward ? span.end - 1 : span.begin;
}

[[nodiscard]] constexpr SymbolSpan grown(SymbolSpan span, Direction direction, Position by = 1) {
  return direction == Direction::forward ? SymbolSpan{span.begin, span.end + by}
                                         : SymbolSpan{span.begin - by, span.end};
}

[[nodiscard]] constexpr SymbolSpan shrunk(SymbolSpan span, Direction direction) {
  return direction == Direction::forward ? SymbolSpan{span.begin, span.end - 1}
                                         : SymbolSpan{span.begin + 1, span.end};
}

[[nodiscard]] constexpr SymbolSpan only(Position at) {
  return {at, at + 1};
}

}  // namespace swapdiff
