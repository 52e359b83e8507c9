#include "folds/landmarks.h"

#include <algorithm>

#include "document/characters.h"
#include "document/line_kinds.h"

namespace swapdiff {

Landmarks::Landmarks(Sides<const Text*> texts, const Reordering& reordering) : texts_(texts) {
  const Sides<LineSpan> spans = {reordering.old_region.lines, reordering.new_region.lines};
  for (const Side side : both_sides) {
    for (LineIndex line = spans[side].begin; line < spans[side].end; ++line) {
      if (is_scope_line(*texts[side], line)) lines_[side].push_back(line);
    }
  }
  const auto same = [&](LineIndex before, LineIndex after) {
    return texts.old_side->line(before) == texts.new_side->line(after);
  };
  same_in_front_ =
      std::ranges::mismatch(lines_.old_side, lines_.new_side, same).in1 - lines_.old_side.begin();
}

bool Landmarks::may_fold(Sides<LineIndex> line) const {
  Sides<std::size_t> above;
  for (const Side side : both_sides) {
    const auto next = std::ranges::lower_bound(lines_[side], line[side]);
    if (next != lines_[side].end() && *next == line[side]) return false;
    above[side] = next - lines_[side].begin();
    // A paragraph may start with a heading of a kind that has no look of its own.
    const bool follows_one = above[side] > 0 && *(next - 1) + 1 == line[side];
    if (follows_one && is_blank(texts_[side]->line(line[side] - 1))) return false;
  }
  return above.old_side == above.new_side && above.old_side <= same_in_front_;
}

bool is_outline_line(const Text& text, LineIndex line, int depth) {
  if (line >= text.line_count() || indentation(text.line(line)) > depth) return false;
  // A comment of several lines is no run of headings.
  const bool goes_on = line > 0 && is_comment(text.line(line)) && is_comment(text.line(line - 1));
  return !goes_on &&
         (is_heading(text, line) || (opens_scope(text, line) && !is_comment(text.line(line))));
}

}  // namespace swapdiff
