#pragma once

#include <vector>

#include "view/layout/scope.h"

namespace swapdiff {

/// Draws changes that cover whole lines.
class LineRows {
 public:
  explicit LineRows(const Scope& scope) : scope_(scope) {}

  /// The old lines as deleted and the new ones as inserted.
  void show_replaced(const Change& change, Frame frame);
  /// Each line once, as it is now.
  void show_indented(const Change& change, Frame frame);

 private:
  void show_pair(const Change& change, Frame frame, std::optional<LineIndex> old_line,
                 std::optional<LineIndex> new_line);
  [[nodiscard]] Cell changed_cell(const Change& change, Side side, LineIndex line);
  [[nodiscard]] bool add_spaced_line(const Change& change, Side side, LineIndex line);
  void add_highlighted_line(Side side, LineIndex line);
  void add_tags(const Change& change, Side side, LineIndex line);
  void note_missing_line_end(Frame frame, Side side, std::optional<LineIndex> line);

  const Scope& scope_;
  Sides<std::vector<Piece>> pieces_;
};

}  // namespace swapdiff
