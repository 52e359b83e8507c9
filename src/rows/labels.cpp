#include "rows/labels.h"

#include <algorithm>

#include "folds/unfolded.h"

namespace swapdiff {

void FoldedLines::add(const FileDiff& file, StretchKind kind, LineSpan lines) {
  const auto append = [](LineSpan more, std::vector<LineSpan>& spans) {
    if (spans.empty() || spans.back().end < more.begin) spans.push_back(more);
    spans.back().end = std::max(spans.back().end, more.end);
  };
  if (kind == StretchKind::layout) return append(lines, layout);
  has_packages = has_packages || kind == StretchKind::packages;
  if (kind == StretchKind::packages) return;
  for (const ReplacedWords& words :
       replaced_in(file.new_replaced, file.new_text.region(lines).bytes)) {
    append(file.new_text.region(words.bytes).lines, replaced[words.replacement]);
  }
}

}  // namespace swapdiff
