#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "folds/frame.h"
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
};

/// In one column, the text is that of the new cell, except in a row that was only deleted.
struct Row {
  RowKind kind = RowKind::context;
  Frame frame;
  Cell old_cell;
  Cell new_cell;

  /// Whether its old cell was deleted and its new one inserted.
  [[nodiscard]] bool has_sign() const {
    return kind == RowKind::changed || kind == RowKind::copied;
  }

  [[nodiscard]] const Cell& cell(Side side) const {
    return side == Side::old_side ? old_cell : new_cell;
  }
};

[[nodiscard]] inline bool shows_old_side(const Report& report, const Row& row) {
  return (row.kind != RowKind::moved && !row.frame.copy) || shows_old_side(report, row.frame);
}

/// Draws rows. What it is given is valid only during the call.
class RowSink {
 public:
  RowSink() = default;
  RowSink(const RowSink&) = delete;
  RowSink& operator=(const RowSink&) = delete;
  virtual ~RowSink() = default;

  virtual void row(const Row& row) = 0;
  /// Unchanged lines were skipped. The heading is the line that starts the enclosing function.
  virtual void gap(std::string_view heading) = 0;
  /// A remark about the neighbouring rows. It may quote the file.
  virtual void note(Frame frame, Side side, std::string_view text) = 0;
  /// A place that the moves of a frame left.
  virtual void departure(Frame frame, LineIndex line) = 0;
  /// Comes before the first row of a frame.
  virtual void banner(Frame frame) = 0;
  /// States a mechanical change, before the rows where it is made.
  virtual void statement(Frame frame, std::string_view text) = 0;
  /// Stands for unchanged lines in a frame, or for mechanical ones. With `encloses_folds` they
  /// follow, then `end_fold`.
  virtual void fold(Frame frame, std::string_view what) = 0;
  virtual void end_fold() {}
};

}  // namespace swapdiff
