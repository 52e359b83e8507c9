#include "match/units.h"

namespace swapdiff {

Units::Units(const Text& text, LineSpan lines, Unit unit, std::size_t most)
    : text_(&text), window_(text.region(lines)), by_line_(unit == Unit::line) {
  if (by_line_) return;
  words_ = split_words(text.str(), window_.bytes, most);
  word_lines_.reserve(words_.size());
  LineIndex line = lines.begin;
  for (const ByteSpan word : words_) {
    while (text.line_start(line + 1) <= word.begin) ++line;
    word_lines_.push_back(line);
  }
}

}  // namespace swapdiff
