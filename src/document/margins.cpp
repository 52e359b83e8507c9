#include "document/margins.h"

#include "document/characters.h"

namespace swapdiff {
namespace {

/// A star that starts a line may as well multiply.
bool continues_block_comment(const Text& text, LineIndex line) {
  constexpr LineIndex reach = 100;
  for (LineIndex above = 1; above <= std::min(line, reach); ++above) {
    const std::string_view words = trim_start(text.line(line - above));
    if (!words.starts_with('*')) return words.starts_with("/*") && words.find("*/") == words.npos;
  }
  return false;
}

std::size_t mark_size(std::string_view words, const Language& language) {
  if (words.starts_with('>') && (language.is_prose() || !language.is_known())) {
    return trim_end(words.substr(0, words.find_first_not_of("> "))).size();
  }
  for (std::string_view marks = language.line_comments; !marks.empty();) {
    const std::string_view mark = take_item(marks);
    if (!words.starts_with(mark)) continue;
    // As in "///" and "//!".
    return std::min(words.find_first_not_of(std::string(mark) + '!'), words.size());
  }
  return 0;
}

}  // namespace

LineMargin margin_of(const Text& text, LineIndex line, const Language& language) {
  const std::string_view words = trim_start(text.line(line));
  if (words.empty() || is_ascii_word_part(words.front())) return {};
  std::size_t size = mark_size(words, language);
  if (size == 0 && language.block_comments.starts_with("/*")) {
    if (words.starts_with("/*")) return {{}, "*"};
    if (words.starts_with('*') && continues_block_comment(text, line)) size = 1;
  }
  // With no space after it, a mark starts a directive such as "#!" or "//go:build".
  if (size == 0 || size == words.size() || !is_space(words[size])) return {};
  const auto begin = static_cast<ByteOffset>(words.data() - text.str().data());
  return {{begin, begin + static_cast<ByteOffset>(size)}, words.substr(0, size)};
}

}  // namespace swapdiff
