#include "text/window.h"

#include <algorithm>
#include <cstring>

namespace swapdiff {
namespace {

constexpr ByteOffset stride = 256;

ByteOffset common_suffix(std::string_view one, std::string_view other) {
  const auto limit = static_cast<ByteOffset>(std::min(one.size(), other.size()));
  ByteOffset size = 0;
  while (limit - size >= stride && std::memcmp(&one[one.size() - size - stride],
                                               &other[other.size() - size - stride], stride) == 0) {
    size += stride;
  }
  while (size < limit && one[one.size() - size - 1] == other[other.size() - size - 1]) ++size;
  return size;
}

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

ByteOffset common_prefix(std::string_view one, std::string_view other) {
  const auto limit = static_cast<ByteOffset>(std::min(one.size(), other.size()));
  ByteOffset size = 0;
  while (limit - size >= stride && std::memcmp(&one[size], &other[size], stride) == 0) {
    size += stride;
  }
  while (size < limit && one[size] == other[size]) ++size;
  return size;
}

Sides<LineSpan> differing_lines(const Text& old_text, const Text& new_text, LineIndex margin) {
  const ByteOffset prefix = common_prefix(old_text.str(), new_text.str());
  if (prefix == old_text.str().size() && prefix == new_text.str().size()) return {};

  // The sizes can disagree where a lone CR ends lines on one side only.
  LineIndex head = std::min(old_text.line_at(prefix), new_text.line_at(prefix));
  head -= std::min(head, margin);
  if (old_text.line_start(head) != new_text.line_start(head)) head = 0;

  const ByteOffset suffix =
      common_suffix(old_text.str().substr(prefix), new_text.str().substr(prefix));
  LineIndex tail =
      std::min(lines_within_last(old_text, suffix), lines_within_last(new_text, suffix));
  tail -= std::min(tail, margin);
  if (size_of_last(old_text, tail) != size_of_last(new_text, tail)) tail = 0;

  return {{head, old_text.line_count() - tail}, {head, new_text.line_count() - tail}};
}

}  // namespace swapdiff
