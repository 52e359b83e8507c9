#include "match/window.h"

#include <algorithm>

#include "document/shared_ends.h"

namespace swapdiff {
namespace {

ByteOffset size_of_last(const Text& text, LineIndex lines) {
  return text.region(LineSpan{text.line_count() - lines, text.line_count()}).bytes.size();
}

// A line that starts exactly where the common bytes do may be only part of a line on the other
// side.
LineIndex lines_within_last(const Text& text, ByteOffset bytes) {
  const LineIndex cut = text.line_at(static_cast<ByteOffset>(text.str().size()) - bytes);
  return text.line_count() - std::min(cut + 1, text.line_count());
}

}  // namespace

Sides<LineSpan> differing_lines(const Text& old_text, const Text& new_text, LineIndex slack) {
  const SharedEnds shared = shared_ends(old_text.str(), new_text.str());
  const auto prefix = static_cast<ByteOffset>(shared.prefix);
  if (prefix == old_text.str().size() && prefix == new_text.str().size()) return {};

  // The sizes can disagree where a lone CR ends lines on one side only.
  LineIndex head = std::min(old_text.line_at(prefix), new_text.line_at(prefix));
  head -= std::min(head, slack);
  if (old_text.line_start(head) != new_text.line_start(head)) head = 0;

  const auto suffix = static_cast<ByteOffset>(shared.suffix);
  LineIndex tail =
      std::min(lines_within_last(old_text, suffix), lines_within_last(new_text, suffix));
  tail -= std::min(tail, slack);
  if (size_of_last(old_text, tail) != size_of_last(new_text, tail)) tail = 0;

  return {{head, old_text.line_count() - tail}, {head, new_text.line_count() - tail}};
}

}  // namespace swapdiff
