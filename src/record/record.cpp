#include "record/record.h"

namespace swapdiff {

std::span<const ChangedLine> Record::lines(Side side, LineSpan within) const {
  return lines_within(lines(side), within);
}

const ChangedLine* Record::find(Side side, LineIndex line) const {
  const std::span<const ChangedLine> found = lines(side, {line, line + 1});
  return found.empty() ? nullptr : found.data();
}

const Record& record_of(const FileDiff& file) {
  static const Record none;
  return file.record ? *file.record : none;
}

bool is_read_where_it_left(const Report& report, const Move& move) {
  const FileDiff& file = report.file(move.to.file);
  return file.pair.is_hidden &&
         (move.kind == MoveKind::edited ||
          std::ranges::any_of(record_of(file).lines(Side::new_side, move.to.region.lines),
                              &ChangedLine::needs_reading));
}

}  // namespace swapdiff
