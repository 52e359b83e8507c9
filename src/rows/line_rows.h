#pragma once

#include <vector>

#include "rows/row_context.h"
#include "rows/visible_space.h"

namespace swapdiff {

/// Draws changes that cover whole lines.
class LineRows {
 public:
  LineRows(const RowContext& context, VisibleSpace& blanks) : context_(context), blanks_(blanks) {}

  /// The old lines as deleted and the new ones as inserted.
  void show_replaced(const Change& change, Frame frame);
  /// A line once, as it is now.
  void show_kept(Sides<LineIndex> lines, RowKind kind, Frame frame);

 private:
  void show_in_copy(Change change, Frame frame);
  void show_side_by_side(const Change& change, Frame frame);
  void show_side(const Change& change, Frame frame, Side side);
  [[nodiscard]] std::uint32_t encoded_lines(Side side, LineSpan lines) const;
  void shorten(Side side, LineIndex line, bool all_is_marked);
  void show_pair(const Change& change, Frame frame, std::optional<LineIndex> old_line,
                 std::optional<LineIndex> new_line);
  [[nodiscard]] Cell changed_cell(const Change& change, Side side, LineIndex line);
  void add_highlighted_line(const Change& change, Side side, LineIndex line);
  void mark_errors(LineIndex line);
  void add_tags(const Change& change, Side side, LineIndex line);
  void note_missing_line_end(Frame frame, Side side, std::optional<LineIndex> line);

  const RowContext& context_;
  VisibleSpace& blanks_;
  bool highlighted_ = false;  // Then all that changed in the current lines is marked.
  Lookalikes spelled_outside_highlights_ = Lookalikes::none;
  Sides<std::vector<Piece>> pieces_;
};

}  // namespace swapdiff
