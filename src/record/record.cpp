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

}  // namespace swapdiff
