#include "document/line_kinds.h"

#include <algorithm>
#include <array>

#include "document/characters.h"

namespace swapdiff {
namespace {

using namespace std::string_view_literals;

constexpr std::array flat_scope_words = {
    "begin"sv,  "define"sv, "do"sv,   "done"sv, "elif"sv,  "else"sv,      "end"sv,
    "endef"sv,  "endif"sv,  "esac"sv, "fi"sv,   "if"sv,    "ifdef"sv,     "ifeq"sv,
    "ifndef"sv, "ifneq"sv,  "FROM"sv, "Host"sv, "Match"sv, "User-agent"sv};

/// Such as "<list>" or "</list>", but not "<item/>" or "<item>text</item>".
bool is_lone_tag(std::string_view line) {
  return line.starts_with('<') && !line.ends_with("/>") &&
         line.find("</", 1) == std::string_view::npos;
}

}  // namespace

int bracket_balance(std::string_view text) {
  int balance = 0;
  char previous = ' ';
  for (const char c : text) {
    if (c == '(' || c == '[' || c == '{' || (c == '*' && previous == '/')) ++balance;
    if (c == ')' || c == ']' || c == '}' || (c == '/' && previous == '*')) --balance;
    previous = c;
  }
  return balance;
}

bool is_comment(std::string_view line) {
  line = trim_start(line);
  if (line.empty()) return false;
  const char second = line.size() > 1 ? line[1] : ' ';
  switch (line.front()) {
    case '/':
      return second == '/' || second == '*';
    case '#':
      return !is_ascii_letter_or_digit(second) && second != '[';
    case '-':
      return line.starts_with("-- ");
    case '<':
      return line.starts_with("<!--");
    case ';':
    case '%':
      return is_space(second) || second == line.front();
    default:
      return false;
  }
}

std::optional<std::string_view> title_at(const Text& text, LineIndex line) {
  const std::string_view words = trim_end(text.line(line));
  const std::size_t marks = words.find_first_not_of("#=");
  if (marks != std::string_view::npos && marks > 0 && words[marks] == ' ') {
    return trim_start(words.substr(marks));
  }
  if (line + 1 == text.line_count()) return std::nullopt;
  const std::string_view rule = trim_end(text.line(line + 1));
  const bool underlined = rule.size() >= 3 &&
                          "=-~^"sv.find(rule.front()) != std::string_view::npos &&
                          rule.find_first_not_of(rule.front()) == std::string_view::npos;
  return underlined && count_letters(words, 1) > 0 ? std::optional(trim_start(words))
                                                   : std::nullopt;
}

bool is_heading(const Text& text, LineIndex line) {
  const std::string_view words = trim(text.line(line));
  if (!words.starts_with('[')) return title_at(text, line).has_value();
  const std::string_view rest = words.substr(words.rfind(']') + 1);
  return rest.empty() || is_comment(rest);
}

bool opens_scope(const Text& text, LineIndex line) {
  if (is_blank(text.line(line))) return false;
  LineIndex next = line + 1;
  while (next < text.line_count() && is_blank(text.line(next))) ++next;
  return next < text.line_count() && indentation(text.line(next)) > indentation(text.line(line));
}

bool is_scope_line(const Text& text, LineIndex line) {
  const std::string_view words = trim(text.line(line));
  if (words.empty() || words.ends_with(':') || words.ends_with('{') || words.starts_with('}') ||
      is_comment(words) || is_lone_tag(words))
    return true;
  const bool is_directive =
      words.starts_with('#') || words.starts_with('\\') || words.starts_with('%');
  if (is_directive) return !words.starts_with("#include") && !words.starts_with("#define");
  const std::string_view first_word = words.substr(0, words.find_first_of(" \t:(;"));
  return bracket_balance(words) != 0 || is_heading(text, line) || opens_scope(text, line) ||
         words.find_first_not_of("-=`~\"'") >= 3 ||
         std::ranges::find(flat_scope_words, first_word) != flat_scope_words.end();
}

}  // namespace swapdiff
