#include "document/definitions.h"

#include <algorithm>
#include <array>

#include "document/characters.h"

namespace swapdiff {
namespace {

using namespace std::string_view_literals;
using Name = std::optional<std::string_view>;

constexpr std::size_t longest_definition = 300;

constexpr std::array defining_words = {"class"sv,  "def"sv,       "enum"sv, "fn"sv,        "fun"sv,
                                       "func"sv,   "function"sv,  "impl"sv, "interface"sv, "mod"sv,
                                       "module"sv, "namespace"sv, "proc"sv, "struct"sv,    "sub"sv,
                                       "trait"sv,  "type"sv,      "union"sv};
constexpr std::array modifiers = {"abstract"sv, "async"sv,  "const"sv,   "default"sv,   "export"sv,
                                  "final"sv,    "local"sv,  "private"sv, "protected"sv, "pub"sv,
                                  "public"sv,   "static"sv, "typedef"sv, "unsafe"sv};
constexpr std::array statement_words = {
    "assert"sv, "await"sv,  "case"sv,    "catch"sv, "do"sv,    "elif"sv, "else"sv,
    "except"sv, "for"sv,    "foreach"sv, "if"sv,    "match"sv, "new"sv,  "raise"sv,
    "return"sv, "switch"sv, "throw"sv,   "until"sv, "while"sv, "with"sv, "yield"sv};

template <class Words>
bool is_among(std::string_view word, const Words& words) {
  return std::ranges::find(words, word) != words.end();
}

bool is_name_part(char c) {
  return is_ascii_word_part(c) || !is_ascii(c) || c == '$';
}

/// Removes a word and the spaces after it from the start of `rest`.
std::string_view take_word(std::string_view& rest) {
  const std::string_view word =
      rest.substr(0, std::ranges::find_if_not(rest, is_name_part) - rest.begin());
  rest = trim_start(rest.substr(word.size()));
  return word;
}

/// Removes a bracketed part, such as Rust's `<T>` or Go's receiver, from the start of `rest`.
void skip_bracketed(std::string_view& rest) {
  if (!rest.starts_with('(') && !rest.starts_with('<')) return;
  const std::size_t close = rest.find(rest.front() == '(' ? ')' : '>');
  if (close != std::string_view::npos) rest = trim_start(rest.substr(close + 1));
}

/// As in `def name(`, `pub struct Name {` or `const name = (x) =>`.
Name after_defining_word(std::string_view rest) {
  std::string_view word = take_word(rest);
  bool is_constant = false;
  while (is_among(word, modifiers)) {
    is_constant = word == "const";
    skip_bracketed(rest);
    word = take_word(rest);
  }
  if (!is_among(word, defining_words)) {
    const bool is_function =
        rest.find("=>") != std::string_view::npos || rest.starts_with("= function");
    return is_constant && !word.empty() && is_function ? Name(word) : std::nullopt;
  }
  skip_bracketed(rest);
  std::string_view name = take_word(rest);
  if (is_among(name, defining_words)) name = take_word(rest);
  const bool opens_body =
      rest.empty() || "({:<"sv.find(rest.front()) != std::string_view::npos ||
      (rest.ends_with('{') && rest.find_first_of("(=") == std::string_view::npos);
  return !name.empty() && opens_body ? Name(name) : std::nullopt;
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
  if (open == std::string_view::npos || !is_name_part(line.front())) return std::nullopt;
  const std::string_view head = trim_end(line.substr(0, open));
  if (head.find_first_of("=.\"'{;") != std::string_view::npos) return std::nullopt;
  std::string_view first = head;
  if (is_among(take_word(first), statement_words)) return std::nullopt;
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
  if (open == std::string_view::npos || open == 0 || !is_name_part(line.front()))
    return std::nullopt;
  std::string_view head = trim_end(line.substr(0, open));
  if (head.ends_with('(')) head.remove_suffix(1);
  const std::size_t close = line.find(line[open], open + 1);
  if (close == std::string_view::npos || head.find_first_of("(=:") != std::string_view::npos ||
      is_among(take_word(head), statement_words)) {
    return std::nullopt;
  }
  const std::string_view rest = line.substr(close + 1);
  const bool opens_body = rest.ends_with(" {") || rest.ends_with("){") || rest.ends_with(" do") ||
                          rest == " '" || rest == " \"";
  return opens_body && close > open + 1 ? Name(line.substr(open + 1, close - open - 1))
                                        : std::nullopt;
}

}  // namespace

std::optional<std::string_view> definition_at(const Text& text, LineIndex index) {
  const std::string_view line = trim(text.line(index));
  if (line.size() > longest_definition || line.empty() || line.ends_with(';') ||
      !is_name_part(line.front()))
    return std::nullopt;
  if (const Name name = after_defining_word(line)) return name;
  if (const Name title = title_of_test(line)) return title;
  const Name name = before_parameters(line);
  return name && has_body(text, index) ? name : std::nullopt;
}

std::optional<std::string_view> table_at(const Text& text, LineIndex index) {
  const std::string_view line = trim(text.line(index));
  if (!line.ends_with("= {") && !line.ends_with("= [")) return std::nullopt;
  const std::string_view head = trim_end(line.substr(0, line.find_first_of("[=:")));
  const std::string_view name = head.substr(head.find_last_of(" \t*") + 1);
  return !name.empty() && std::ranges::all_of(name, is_name_part) ? Name(name) : std::nullopt;
}

}  // namespace swapdiff
