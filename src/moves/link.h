#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "match/file_match.h"
#include "swapdiff/kinds.h"

namespace swapdiff {

/// An old block and a new block that are to be read together: a move, or a copy.
struct Link {
  Sides<FileIndex> file;
  Sides<SymbolSpan> span;
  std::optional<CopyRole> copy{};

  /// Whether the block on a side is a change of its file. The model of a copy is not.
  [[nodiscard]] bool owns(Side side) const {
    return !copy || side == (*copy == CopyRole::added ? Side::new_side : Side::old_side);
  }
  /// The side by which it is put in order.
  [[nodiscard]] Side main_side() const {
    return owns(Side::new_side) ? Side::new_side : Side::old_side;
  }
  [[nodiscard]] bool within_one_file() const { return file.old_side == file.new_side; }
  /// A key that orders by file, then by position.
  [[nodiscard]] std::uint64_t order_on(Side side) const {
    return Place{file[side], span[side].begin}.order();
  }
};

/// An old place and a new place from which to compare outwards.
struct Seed {
  Sides<FileIndex> file;
  Sides<Position> at;
  std::optional<CopyRole> copy{};
  /// The equal run that it is the middle of, if any.
  Run run{};

  [[nodiscard]] Link link() const {
    return {file, {{at.old_side, at.old_side}, {at.new_side, at.new_side}}, copy};
  }
  [[nodiscard]] FileIndex main_file() const { return file[link().main_side()]; }
  [[nodiscard]] bool lies_in(const Link& other) const {
    const auto holds = [&](Side side) {
      return other.file[side] == file[side] && other.span[side].contains(at[side]);
    };
    return other.copy == copy && holds(Side::old_side) && holds(Side::new_side);
  }
};

/// The units that a link's spans refer to.
[[nodiscard]] inline Sides<const Units*> units_of(const Link& link, const FileMatches& files) {
  const auto on = [&](Side side) {
    const FileMatch& file = files[link.file[side]];
    return link.owns(side) ? &file.units[side] : &file.whole_text[side];
  };
  return {on(Side::old_side), on(Side::new_side)};
}

}  // namespace swapdiff
