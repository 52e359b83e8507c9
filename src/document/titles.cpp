#include <algorithm>

#include "document/definitions.h"
#include "document/words.h"

namespace swapdiff {
namespace {

/// In the order in which they are commonly nested.
constexpr std::string_view underlines = "=-~^";

/// 2 for "## Title" or "== Title", and 0 for a line of another form.
std::size_t count_title_marks(std::string_view line) {
  constexpr std::size_t deepest = 6;
  const std::string_view words =
      indentation(line) < 4 && trim_start(line).starts_with('#') ? trim(line) : trim_end(line);
  const std::size_t marks = words.find_first_not_of("#=");
  return marks <= deepest && words[marks] == ' ' ? marks : 0;
}

}  // namespace

std::optional<std::string_view> table_at(const Text& text, LineIndex index) {
  const std::string_view line = trim(text.line(index));
  if (!line.ends_with("= {") && !line.ends_with("= [")) return std::nullopt;
  const std::string_view head = trim_end(line.substr(0, line.find_first_of("[=:")));
  const std::string_view name = head.substr(head.find_last_of(" \t*") + 1);
  return is_name_or_number(name) && first_token(name) == name ? std::optional(name) : std::nullopt;
}

std::optional<std::string_view> key_at(const Text& text, LineIndex index, char separator) {
  const std::string_view line = trim(text.line(index));
  if (line.empty() || is_one_of(line.front(), "-#;[{")) return std::nullopt;
  const bool is_quoted = is_one_of(line.front(), "\"'");
  const std::size_t end = line.find(separator, is_quoted ? line.find(line.front(), 1) : 0);
  // In YAML, a space follows the colon.
  if (end == line.npos || end == 0 ||
      (separator == ':' && !is_quoted && end + 1 < line.size() && line[end + 1] != ' '))
    return std::nullopt;
  const std::string_view key = trim_end(line.substr(0, end));
  return is_quoted && key.back() == key.front() ? key.substr(1, key.size() - 2) : key;
}

std::optional<std::string_view> title_at(const Text& text, LineIndex index) {
  const std::string_view words = trim_end(text.line(index));
  if (const std::size_t marks = count_title_marks(words); marks > 0)
    return trim_start(trim_start(words).substr(marks));
  if (index + 1 == text.line_count()) return std::nullopt;
  const std::string_view rule = trim_end(text.line(index + 1));
  const bool underlined = rule.size() >= 3 && is_one_of(rule.front(), underlines) &&
                          rule.find_first_not_of(rule.front()) == std::string_view::npos;
  return underlined && count_letters(words, 1) > 0 ? std::optional(trim_start(words))
                                                   : std::nullopt;
}

int level_of_title(const Text& text, LineIndex index) {
  if (const std::size_t marks = count_title_marks(text.line(index)); marks > 0)
    return static_cast<int>(marks);
  return 1 + static_cast<int>(underlines.find(text.line(index + 1).front()));
}

std::optional<std::string_view> bracketed_name_at(const Text& text, LineIndex index) {
  const std::string_view words = trim(text.line(index));
  const std::size_t begin = words.find_first_not_of('[');
  const std::size_t end = words.find(']');
  if (!words.starts_with('[') || end == words.npos || begin >= end) return std::nullopt;
  const std::string_view name = trim(words.substr(begin, end - begin));
  const std::string_view rest = trim_start(words.substr(std::min(end + begin, words.size())));
  // An element of an array of arrays has commas, or is an indented string.
  const bool is_table = !name.empty() && (rest.empty() || is_one_of(rest.front(), "#;")) &&
                        (indentation(text.line(index)) == 0 || !is_one_of(name.front(), "\"'")) &&
                        name.substr(0, name.find_first_of("\"'{")).find(',') == name.npos;
  return is_table ? std::optional(name) : std::nullopt;
}

}  // namespace swapdiff
