#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// What stands under one banner: a move, a reordering or a copy. Or nothing.
struct Frame {
  std::optional<MoveId> move;
  std::optional<ReorderingId> reordering;
  std::optional<CopyId> copy{};
  /// How many of the moves after `move` travel with it.
  std::uint32_t companions = 0;

  [[nodiscard]] bool is_open() const { return has_block() || reordering; }
  [[nodiscard]] bool has_block() const { return move || copy; }
  /// The copy, or the first move.
  [[nodiscard]] const Move& block(const Report& report) const {
    return copy ? report.copy(*copy) : report.move(move.value());
  }
  /// The side on which its rows stand in their own file.
  [[nodiscard]] Side own_side(const Report& report) const;
  [[nodiscard]] std::uint32_t line_count(const Report& report) const;

  friend bool operator==(const Frame&, const Frame&) = default;
};

/// The frame of a move that is no part of a reordering. Small, unchanged moves share one if they
/// left nearly the same place and arrive together.
[[nodiscard]] Frame frame_of(const Report& report, MoveId move);

/// A frame, and its size.
struct Relocation {
  Frame frame;
  std::uint32_t lines = 0;
};

/// The largest first.
[[nodiscard]] std::vector<Relocation> relocations(const Report& report);
/// Those of the `relocations` that the report's definitions do not tell of.
[[nodiscard]] std::vector<Relocation> unexplained_relocations(const Report& report);

struct Location {
  std::string_view path;
  LineNumber line;
};

[[nodiscard]] Location location_of(const FileDiff& file, Side side, LineIndex line);
[[nodiscard]] Location location_of(const Report& report, const MoveEnd& place, Side side);

/// Where the block of a frame starts on one side.
[[nodiscard]] Location location_of(const Report& report, Frame frame, Side side);
/// Where a reordering starts in its new text.
[[nodiscard]] Location location_of(const Report& report, const Reordering& reordering);

/// The text that holds one side of a file's rows. In a move or a copy, it may be another file's.
[[nodiscard]] const Text& text_of_rows(const Report& report, const FileDiff& file, Frame frame,
                                       Side side);

/// In two columns, a copy has only its own side, and so has a move unless it was edited.
[[nodiscard]] inline bool shows_old_side(const Report& report, Frame frame) {
  if (frame.copy) return frame.own_side(report) == Side::old_side;
  return !frame.move || report.move(*frame.move).kind == MoveKind::edited ||
         frame.own_side(report) == Side::old_side;
}

[[nodiscard]] inline bool shows_new_side(const Report& report, Frame frame) {
  return !frame.copy || frame.own_side(report) == Side::new_side;
}

}  // namespace swapdiff
