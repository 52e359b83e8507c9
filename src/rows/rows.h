#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "folds/frame.h"
#include "rows/labels.h"
#include "support/sides.h"
#include "swapdiff/report.h"
#include "wording/glyph.h"

// The rows of a file's diff, with no thought yet for colours, widths or markup.

namespace swapdiff {

/// What a piece of a line is. From `departure` on, it holds no text of the file.
enum class Mark : std::uint8_t {
  none,
  emphasis,   ///< By line: what differs.
  removed,    ///< By word.
  added,      ///< By word.
  rewrapped,  ///< By word: a line break that took the place of a space, or gave way to one.
  moved,      ///< By word: part of `Piece::move`.
  reordered,  ///< By word: a move that is part of a reordering.
  departure,  ///< By word: opens the place that `Piece::move` left.
  arrival,    ///< By word: opens the place where it arrives.
  departure_end,
  arrival_end,
  cut,  ///< The line goes on, but is not shown here. Any text is what is left out.
  tag,  ///< Names something invisible, such as "CRLF".
};

struct Piece {
  std::string_view text;  ///< Untrusted.
  Mark mark = Mark::none;
  MoveId move{};
  /// It is white space, and each character of it is to be made visible.
  bool shows_blanks = false;
  Lookalikes spells = Lookalikes::none;
  /// It changed, but is not what to look at: a replacement, or the kept part of a long word.
  bool is_quiet = false;
  /// Only its size is to be shown.
  bool is_encoded = false;
  /// It is white space that git marks as an error.
  bool is_error = false;
};

/// One side of a row.
struct Cell {
  std::optional<LineIndex> line;
  std::span<const Piece> pieces;
  /// It is a new blank line at the end of its file, which git marks as an error too.
  bool is_error = false;

  [[nodiscard]] bool is_absent() const { return !line && pieces.empty(); }
};

enum class RowKind : std::uint8_t {
  context,
  moved,       ///< Unchanged, but it came from elsewhere.
  changed,     ///< The old cell was deleted and the new one inserted.
  copied,      ///< Deleted or inserted too, but the same as at the other end of its copy.
  indented,    ///< The same line with other leading white space.
  reworded,    ///< By word: the pieces tell what changed.
  mechanical,  ///< Changed by replacements or in layout, and drawn as context is.
  label,       ///< It has no cells.
};

/// In one column, the text is that of the new cell, except in a row that was only deleted.
struct Row {
  RowKind kind = RowKind::context;
  Frame frame;
  Cell old_cell;
  Cell new_cell;
  /// Whether the record says so of one of its lines.
  bool needs_reading = false;
  /// The line that it shows of each side of its own file, or else the next one there. It is the
  /// same in every layout, and so keeps a reader's place when the rows are made anew.
  Sides<LineIndex> place{};
  const Label* label = nullptr;

  /// Whether its old cell was deleted and its new one inserted.
  [[nodiscard]] bool has_sign() const {
    return kind == RowKind::changed || kind == RowKind::copied;
  }

  /// Whether its text is known, and what needs reading is where it stands.
  [[nodiscard]] bool is_read_for_place() const {
    return needs_reading &&
           (kind == RowKind::moved || kind == RowKind::copied || kind == RowKind::mechanical);
  }

  [[nodiscard]] const Cell& cell(Side side) const {
    return side == Side::old_side ? old_cell : new_cell;
  }
};

[[nodiscard]] inline bool shows_old_side(const Report& report, const Row& row) {
  return (row.kind != RowKind::moved && !row.frame.copy) || shows_old_side(report, row.frame);
}

/// The rows of one file. They point into its report.
class Rows {
 public:
  explicit Rows(const Report& report) : report_(&report) {}
  Rows(Rows&&) = default;
  Rows& operator=(Rows&&) = default;
  Rows(const Rows&) = delete;
  Rows& operator=(const Rows&) = delete;
  ~Rows() = default;

  [[nodiscard]] auto begin() const { return rows_.begin(); }
  [[nodiscard]] auto end() const { return rows_.end(); }
  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] const Row& operator[](std::size_t index) const { return rows_[index]; }

  /// Adds a row with a copy of its pieces, and gives it its place.
  void add(Row row);
  Label& add(Frame frame, Label label);
  [[nodiscard]] FoldId next_fold_id() { return FoldId{fold_count_++}; }

 private:
  [[nodiscard]] bool is_own(Frame frame, Side side) const;
  [[nodiscard]] std::span<const Piece> keep(std::span<const Piece> pieces);

  const Report* report_;
  std::deque<Row> rows_;
  std::deque<Label> labels_;
  std::vector<std::vector<Piece>> pieces_;  // None grows past its capacity.
  Sides<LineIndex> next_line_;
  std::uint32_t fold_count_ = 0;
};

}  // namespace swapdiff
