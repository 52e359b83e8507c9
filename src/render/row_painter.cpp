#include "render/row_painter.h"

#include "wording/phrases.h"

namespace swapdiff {

void RowPainter::paint(const Rows& rows, const LabelWords& words) {
  std::size_t until_end_of_fold = 0;
  for (const Row& each : rows) {
    if (each.label == nullptr) {
      row(each);
    } else {
      paint_label(*each.label, each.frame, words);
      const auto* opened = std::get_if<Fold>(each.label);
      if (opened != nullptr && opened->is_open && !opened->is_unchanged_text())
        until_end_of_fold = opened->row_count + 1;
    }
    if (until_end_of_fold > 0 && --until_end_of_fold == 0) end_fold();
  }
}

void RowPainter::paint_alone(const Row& each, const LabelWords& words) {
  if (each.label == nullptr) return row(each);
  const auto* folded = std::get_if<Fold>(each.label);
  if (folded == nullptr || !folded->is_unchanged_text() || !folded->heading.empty())
    return paint_label(*each.label, each.frame, words);
  gap(folded->unchanged > 0 ? '(' + counted(folded->unchanged, "unchanged line") + ')' : "");
}

void RowPainter::paint_label(const Label& label, Frame frame, const LabelWords& words) {
  if (const auto* remark = std::get_if<Note>(&label))
    return note(frame, remark->side, words.of(*remark, frame));
  if (const auto* stated = std::get_if<Statement>(&label))
    return statement(frame, words.of(*stated));
  if (const auto* left = std::get_if<Departure>(&label)) return departure(frame, left->line);
  const auto* folded = std::get_if<Fold>(&label);
  if (folded == nullptr) return banner(frame);
  if (folded->is_unchanged_text()) return unchanged_text(*folded);
  fold(frame, words.of(*folded, frame));
}

}  // namespace swapdiff
