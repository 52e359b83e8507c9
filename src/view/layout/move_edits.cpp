#include "view/layout/move_edits.h"

#include <algorithm>
#include <map>

#include "text/characters.h"

namespace swapdiff {
namespace {

/// A line that was moved and not edited, and how many columns it was indented on the way.
struct Shift {
  LineIndex old_line = 0;
  LineIndex new_line = 0;
  int columns = 0;
};

std::vector<Shift> shifts_between(const Text& old_text, const Text& new_text, const Move& move,
                                  const std::vector<Change>& edits) {
  std::vector<Shift> shifts;
  LineIndex old_line = move.from.region.lines.begin;
  LineIndex new_line = move.to.region.lines.begin;
  const auto add_until = [&](LineIndex old_end, LineIndex new_end) {
    for (; old_line < old_end && new_line < new_end; ++old_line, ++new_line) {
      const std::string_view line = new_text.line(new_line);
      if (is_blank(line)) continue;
      shifts.push_back(
          {old_line, new_line, indentation(line) - indentation(old_text.line(old_line))});
    }
  };
  for (const Change& edit : edits) {
    add_until(edit.old_region.lines.begin, edit.new_region.lines.begin);
    old_line = edit.old_region.lines.end;
    new_line = edit.new_region.lines.end;
  }
  add_until(move.from.region.lines.end, move.to.region.lines.end);
  return shifts;
}

int commonest(const std::vector<Shift>& shifts) {
  std::map<int, std::size_t> counts{{0, 0}};
  for (const Shift& shift : shifts) ++counts[shift.columns];
  return std::max_element(counts.begin(), counts.end(),
                          [](const auto& a, const auto& b) { return a.second < b.second; })
      ->first;
}

}  // namespace

std::vector<Change> edits_to_show(const Report& report, const Move& move) {
  std::vector<Change> edits;
  std::copy_if(move.edits.begin(), move.edits.end(), std::back_inserter(edits),
               [](const Change& edit) { return edit.kind == ChangeKind::content; });
  if (report.unit == Unit::word || move.kind == MoveKind::exact) return edits;

  const Text& old_text = report.file(move.from.file).old_text;
  const Text& new_text = report.file(move.to.file).new_text;
  const std::vector<Shift> shifts = shifts_between(old_text, new_text, move, edits);
  const int usual = commonest(shifts);
  for (const Shift& shift : shifts) {
    if (shift.columns == usual) continue;
    edits.push_back({old_text.region(LineSpan{shift.old_line, shift.old_line + 1}),
                     new_text.region(LineSpan{shift.new_line, shift.new_line + 1}),
                     ChangeKind::indentation});
  }
  std::sort(edits.begin(), edits.end(), [](const Change& a, const Change& b) {
    return std::pair(a.old_region.lines.begin, a.new_region.lines.begin) <
           std::pair(b.old_region.lines.begin, b.new_region.lines.begin);
  });
  return edits;
}

}  // namespace swapdiff
