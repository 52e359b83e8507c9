#include "folds/token_spacing.h"

#include <algorithm>
#include <string>

#include "document/words.h"

namespace swapdiff {
namespace {

bool may_touch_in_css(const Neighbours& tokens) {
  const char last = tokens.before.back();
  const char next = tokens.after.front();
  // A colon belongs to a selector such as "a:hover" if a block follows. "--x: ;" is not "--x:;".
  if (last == ':') {
    const std::size_t end = tokens.after.find_first_of("{;}");
    return end != tokens.after.npos && end > 0 && tokens.after[end] != '{';
  }
  return is_one_of(last, "{};,(") || is_one_of(next, "{};,)");
}

/// Whether some code ends inside what a preprocessor would read as one number: "2.", "1.e", "1e-".
bool ends_in_number(std::string_view code) {
  constexpr std::size_t longest_number = 64;
  bool is_in_number = false;
  char last = ' ';
  for (const char next : code.substr(code.size() - std::min(code.size(), longest_number))) {
    is_in_number = is_in_number ? is_ascii_word_part(next) || is_one_of(next, ".'") ||
                                      (is_one_of(next, "+-") && is_one_of(last, "eEpP"))
                                : is_digit(next) && !is_ascii_word_part(last);
    last = next;
  }
  return is_in_number;
}

/// As in "a +", but not in "Int?" or "i++". A lone "<" or ">" may be part of "List <T >".
bool ends_with_binary_operator(std::string_view before) {
  const std::string_view token = last_token(before);
  before.remove_suffix(token.size());
  return before.ends_with(' ') &&
         has_item("+ - * / % & | ^ && || ? <= >= == != === !== => -> += -= *= /= |= &=", token);
}

bool may_break_in_script(const Neighbours& tokens, LayoutRules rules) {
  const std::string_view last = last_token(tokens.before);
  const std::string_view next = first_token(tokens.after);
  if (tokens.last_kind == SyntaxKind::comment) return false;
  if (tokens.last_kind == SyntaxKind::code &&
      (has_item("( [ { , ; : =", last) || ends_with_binary_operator(tokens.before))) {
    return true;
  }
  if (tokens.next_kind != SyntaxKind::code) return false;
  if (has_item(") ] } , ;", next)) return true;
  if (has_item("async break continue return throw yield", last)) return false;
  // No statement starts with these. In Kotlin, one may start with "+" or "-".
  const bool is_spaced = is_blank(tokens.after.substr(next.size(), 1));
  if (rules == LayoutRules::javascript) {
    // A brace may end an arrow function or an object, and the break then ends the statement.
    if (last == "}") return has_item("catch finally", next);
    if (is_spaced && has_item("+ - : = | &", next)) return true;
  } else if ((last == ")" && next == "{") ||
             (last == "}" && has_item("else catch finally", next))) {
    return true;
  }
  return has_item("? && ||", next) ||
         (next == "." && is_ascii_letter(tokens.after.substr(0, 2).back()));
}

}  // namespace

bool may_touch(const Neighbours& tokens, LayoutRules rules) {
  if (rules == LayoutRules::css) return may_touch_in_css(tokens);
  const std::string_view last = last_token(tokens.before);
  const std::string_view next = first_token(tokens.after);
  // In Kotlin, "@Composable () -> Unit" is not "@Composable() -> Unit".
  if (rules == LayoutRules::kotlin && next == "(" &&
      is_one_of('@', tokens.before.substr(tokens.before.find_last_of(" \n(") + 1))) {
    return false;
  }
  if (is_one_of(last.back(), "()[]{},;") || is_one_of(next.front(), "()[]{},;")) return true;
  if (rules == LayoutRules::json) return last.ends_with(':') || next.starts_with(':');
  if (ends_in_number(tokens.before) &&
      ends_in_number(std::string(tokens.before.substr(tokens.before.find_last_of(" \n") + 1)) +
                     next.front())) {
    return false;
  }
  if (has_item("= :", last) && has_item("- + ! * & ~", next)) return true;
  // Two values, or two operators, could become one: r "x", or - -.
  const bool last_is_value = is_name_or_number(last) || tokens.last_kind == SyntaxKind::string;
  const bool next_is_value = is_name_or_number(next) || tokens.next_kind == SyntaxKind::string;
  if (last_is_value == next_is_value) return false;
  // These marks can be part of a name, a number or a keyword: $ x, . 5 and Kotlin's ! in.
  const char mark = last_is_value ? next.front() : last.back();
  if (!is_ascii(mark) || is_one_of(mark, "$@#\\'")) return false;
  if (rules == LayoutRules::kotlin && is_one_of(mark, "!?")) return false;
  return mark != '.' || !is_digit(next.front());
}

bool may_break_between(const Neighbours& tokens, LayoutRules rules, bool in_brackets) {
  switch (rules) {
    case LayoutRules::free_form:
    case LayoutRules::css:
      return true;
    case LayoutRules::python:
    case LayoutRules::json:  // Some such files hold one value a line.
      return in_brackets;
    case LayoutRules::go: {
      // Go puts a semicolon after a line that ends with anything else.
      const std::string_view last = last_token(tokens.before);
      return tokens.last_kind == SyntaxKind::code && !is_name_or_number(last) &&
             !ends_in_number(tokens.before) && !is_one_of(last.back(), ")]}") &&
             !last.ends_with("++") && !last.ends_with("--");
    }
    case LayoutRules::javascript:
    case LayoutRules::kotlin:
      return may_break_in_script(tokens, rules);
    default:
      return false;
  }
}

}  // namespace swapdiff
