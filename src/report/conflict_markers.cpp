#include "report/conflict_markers.h"

#include <optional>

namespace swapdiff {

std::vector<LineSpan> new_conflicts(const FileDiff& file) {
  const Text& text = file.new_text;
  std::vector<LineSpan> conflicts;
  std::optional<LineIndex> start;
  for (const Change& change : file.changes) {
    for (LineIndex line = change.new_region.lines.begin; line < change.new_region.lines.end;
         ++line) {
      if (!start && text.line(line).starts_with("<<<<<<<")) start = line;
      if (!start || !text.line(line).starts_with(">>>>>>>")) continue;
      conflicts.push_back({*start, line + 1});
      start.reset();
    }
  }
  return conflicts;
}

}  // namespace swapdiff
