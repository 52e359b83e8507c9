#pragma once

#include <string_view>

#include "rows/rows.h"
#include "wording/labels.h"

namespace swapdiff {

/// A view of rows. It is handed each label with its words.
class RowPainter {
 public:
  RowPainter() = default;
  RowPainter(const RowPainter&) = delete;
  RowPainter& operator=(const RowPainter&) = delete;
  virtual ~RowPainter() = default;

  void paint(const Rows& rows, const LabelWords& words);
  /// One row by itself, for a reader who can open folds. Each fold then has a row.
  void paint_alone(const Row& each, const LabelWords& words);

 protected:
  virtual void row(const Row& row) = 0;
  /// Unchanged lines were skipped. The heading is the line that starts the enclosing function.
  virtual void gap(std::string_view heading) = 0;
  virtual void unchanged_text(const Fold& lines) {
    if (lines.kind == FoldKind::gap) gap(lines.heading);
  }
  /// The text may quote the file.
  virtual void note(Frame frame, Side side, std::string_view text) = 0;
  virtual void departure(Frame frame, LineIndex line) = 0;
  virtual void banner(Frame frame) = 0;
  virtual void statement(Frame frame, std::string_view text) = 0;
  /// If it is open, its rows follow, and then `end_fold`.
  virtual void fold(Frame frame, std::string_view what) = 0;
  virtual void end_fold() {}

 private:
  void paint_label(const Label& label, Frame frame, const LabelWords& words);
};

}  // namespace swapdiff
