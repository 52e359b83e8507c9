#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "document/document.h"
#include "match/pairing.h"
#include "match/sequences.h"
#include "match/units.h"

namespace swapdiff {

/// The working state of one text file: the part of it that differs, and what is paired so far.
struct FileMatch {
  Documents documents;
  Sides<Units> units;
  Sequences sequences;
  /// What stays in place.
  Pairing pairing;
  /// Equal runs that cross what stays, and so may have moved.
  std::vector<Run> crossing;
  /// All of a text, once a copy has been looked for in it.
  Sides<Units> whole_text;
  /// False for an added or a deleted file.
  bool exists_on_both_sides = true;
  /// False for a symbolic link, a submodule or a generated file.
  bool may_move = true;
  /// Going by its path.
  bool holds_tests = false;
  /// Whether the pairs may leave gaps in which more could be paired.
  bool disturbed = false;

  [[nodiscard]] Sides<const Units*> both_units() const {
    return {&units.old_side, &units.new_side};
  }
};

/// An index into the files of a comparison.
using FileIndex = std::uint32_t;
using FileMatches = std::vector<FileMatch>;

/// A unit of one side of some file.
struct Place {
  FileIndex file = 0;
  Position at = 0;

  /// A key that orders by file, then by position.
  [[nodiscard]] std::uint64_t order() const { return std::uint64_t{file} << 32 | at; }
  friend bool operator==(Place, Place) = default;
};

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

[[nodiscard]] constexpr Position stepped(Position at, Direction direction) {
  return direction == Direction::forward ? at + 1 : at - 1;
}

/// The unit that follows a cut, going in a direction. It may be outside the sequence.
[[nodiscard]] constexpr Position unit_after(Position cut, Direction direction) {
  return beyond({cut, cut}, direction);
}

/// Whether two units are the same but for the white space around them.
[[nodiscard]] inline bool alike(Sides<const Units*> units, Sides<Position> at) {
  return units.old_side->bare(at.old_side) == units.new_side->bare(at.new_side);
}

[[nodiscard]] constexpr SymbolSpan only(Position at) {
  return {at, at + 1};
}

}  // namespace swapdiff
