#include "document/definitions.h"

#include <algorithm>

#include "document/words.h"

namespace swapdiff {
namespace {

using Name = std::optional<std::string_view>;

constexpr std::size_t longest_header = 300;

constexpr std::string_view function_words = "def fn fun func function proc sub";
constexpr std::string_view type_words =
    "class enum impl interface mod module namespace struct trait type union";
constexpr std::string_view modifiers =
    "abstract async const default export final local private protected pub public static typedef "
    "unsafe";
constexpr std::string_view statement_words =
    "assert await case catch do elif else except for foreach if match new raise return switch "
    "throw until while with yield";

/// Removes a name, in which words may be joined by "$", and the spaces after it from `rest`.
std::string_view take_name(std::string_view& rest) {
  ByteOffset end = 0;
  while (end < rest.size() && (rest[end] == '$' || is_name_or_number(rest.substr(end, 4))))
    end = end_of_word(rest, end);
  const std::string_view name = rest.substr(0, end);
  rest = trim_start(rest.substr(end));
  return name;
}

/// Removes a bracketed part, such as Rust's `<T>` or Go's receiver, from the start of `rest`.
void skip_bracketed(std::string_view& rest) {
  if (!rest.starts_with('(') && !rest.starts_with('<')) return;
  const std::size_t close = rest.find(rest.front() == '(' ? ')' : '>');
  if (close != std::string_view::npos) rest = trim_start(rest.substr(close + 1));
}

/// As in `def name(`, `pub struct Name {` or `const name = (x) =>`.
std::optional<Definition> after_defining_word(std::string_view rest, LineIndex line) {
  std::string_view word = take_name(rest);
  bool is_constant = false;
  while (has_item(modifiers, word)) {
    is_constant = word == "const";
    skip_bracketed(rest);
    word = take_name(rest);
  }
  const bool is_type = has_item(type_words, word);
  if (!is_type && !has_item(function_words, word)) {
    const bool is_function = rest.find("=>") != rest.npos || rest.starts_with("= function");
    if (!is_constant || word.empty() || !is_function) return std::nullopt;
    return Definition{DefinitionKind::function, word, line};
  }
  skip_bracketed(rest);
  std::string_view name = take_name(rest);
  if (is_type && has_item(type_words, name)) name = take_name(rest);
  const bool opens_body = rest.empty() || is_one_of(rest.front(), "({:<") ||
                          (rest.ends_with('{') && rest.find_first_of("(=") == rest.npos);
  if (name.empty() || !opens_body) return std::nullopt;
  return Definition{is_type ? DefinitionKind::type : DefinitionKind::function, name, line};
}

/// Whether a brace opens a body after the parameters that start on a line.
bool has_body(const Text& text, LineIndex line) {
  constexpr LineIndex most_header_lines = 8;
  for (LineIndex at = line; at < std::min(line + most_header_lines, text.line_count()); ++at) {
    const std::string_view part = trim(text.line(at));
    const std::size_t mark = part.find_first_of("{;\"");
    if (mark != std::string_view::npos) {
      return part[mark] == '{' && (mark == 0 || part[mark - 1] == ' ' || part[mark - 1] == ')');
    }
    if (part.empty()) break;
  }
  return false;
}

/// As in `static int name(void) {`, for languages that have no word for it.
Name before_parameters(std::string_view line) {
  const std::size_t open = line.find('(');
  if (open == std::string_view::npos) return std::nullopt;
  const std::string_view head = trim_end(line.substr(0, open));
  if (head.find_first_of("=.\"'{;") != std::string_view::npos) return std::nullopt;
  std::string_view first = head;
  if (has_item(statement_words, take_name(first))) return std::nullopt;
  const std::size_t before = head.find_last_of(" \t*&>");
  const std::string_view name = before == std::string_view::npos ? head : head.substr(before + 1);
  if (name.empty()) return std::nullopt;
  // A macro such as TEST(Suite, Case) is only told from the next by its arguments.
  const bool is_macro = before == std::string_view::npos &&
                        std::ranges::none_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
  const std::size_t close = line.find(')');
  return is_macro && close != std::string_view::npos ? line.substr(0, close + 1) : name;
}

/// As in `it("title", () => {`, `test "title" do` or `test_expect_success 'title' '`.
Name title_of_test(std::string_view line) {
  const std::size_t open = line.find_first_of("\"'`");
  if (open == std::string_view::npos || open == 0) return std::nullopt;
  std::string_view head = trim_end(line.substr(0, open));
  if (head.ends_with('(')) head.remove_suffix(1);
  const std::size_t close = line.find(line[open], open + 1);
  if (close == std::string_view::npos || head.find_first_of("(=:") != std::string_view::npos ||
      has_item(statement_words, take_name(head))) {
    return std::nullopt;
  }
  const std::string_view rest = line.substr(close + 1);
  const bool opens_body = rest.ends_with(" {") || rest.ends_with("){") || rest.ends_with(" do") ||
                          rest == " '" || rest == " \"";
  return opens_body && close > open + 1 ? Name(line.substr(open + 1, close - open - 1))
                                        : std::nullopt;
}

}  // namespace

std::optional<Definition> code_definition_at(const Text& text, LineIndex index) {
  const std::string_view line = trim(text.line(index));
  if (line.size() > longest_header || line.ends_with(';') ||
      !(line.starts_with('$') || is_name_or_number(line.substr(0, 4)))) {
    return std::nullopt;
  }
  if (const auto definition = after_defining_word(line, index)) return definition;
  if (const Name title = title_of_test(line))
    return Definition{DefinitionKind::test, *title, index};
  const Name name = before_parameters(line);
  if (!name || !has_body(text, index)) return std::nullopt;
  return Definition{DefinitionKind::function, *name, index};
}

std::optional<std::string_view> table_at(const Text& text, LineIndex index) {
  const std::string_view line = trim(text.line(index));
  if (!line.ends_with("= {") && !line.ends_with("= [")) return std::nullopt;
  const std::string_view head = trim_end(line.substr(0, line.find_first_of("[=:")));
  const std::string_view name = head.substr(head.find_last_of(" \t*") + 1);
  std::string_view rest = name;
  return !name.empty() && take_name(rest) == name ? Name(name) : std::nullopt;
}

std::optional<std::string_view> title_at(const Text& text, LineIndex index) {
  const std::string_view words = trim_end(text.line(index));
  const std::size_t marks = words.find_first_not_of("#=");
  if (marks != std::string_view::npos && marks > 0 && words[marks] == ' ') {
    return trim_start(words.substr(marks));
  }
  if (index + 1 == text.line_count()) return std::nullopt;
  const std::string_view rule = trim_end(text.line(index + 1));
  const bool underlined = rule.size() >= 3 && is_one_of(rule.front(), "=-~^") &&
                          rule.find_first_not_of(rule.front()) == std::string_view::npos;
  return underlined && count_letters(words, 1) > 0 ? std::optional(trim_start(words))
                                                   : std::nullopt;
}

}  // namespace swapdiff
