#include "folds/values.h"

#include <algorithm>
#include <string>
#include <vector>

#include "document/imports.h"
#include "document/words.h"

namespace swapdiff {
namespace {

constexpr std::string_view logic_words =
    "true false yes no on off not and or xor in is eq ne lt gt le ge if unless while until break "
    "continue return throw raise";
/// They are one value, so `NULL → nullptr` is only a name for a name.
constexpr std::string_view null_words = "null nullptr nil none";

bool is_value_or_logic(std::string_view token) {
  if (is_digit(token.front())) return true;
  if (is_name_or_number(token))
    return has_item(logic_words, lower_case(token)) || token == "undefined";
  return token.find_first_of("+-*/%<>=!&|^~?") != token.npos && !has_item("= -> =>", token);
}

/// As "deny" is in `policy: deny`, in `- deny` and in `<policy>deny`.
bool is_setting(const Document& document, ByteOffset at) {
  constexpr ByteOffset reach = 200;
  if (!document.language().has(data)) return false;
  const Text& text = document.text();
  const ByteOffset start = std::max(text.line_start(text.line_at(at)), at - std::min(at, reach));
  const std::string_view before = trim_start(text.str({start, at}));
  return before.starts_with('-') || before.find_first_of(":=>") != before.npos;
}

/// One of several lines is more often a text or a script, and is read word by word.
bool is_short_string(const Document& document, const SyntaxSpan& span) {
  const Text& text = document.text();
  const bool is_key =
      document.language().has(data) && text.str().substr(span.bytes.end).starts_with(':');
  return span.kind == SyntaxKind::string && !is_key && text.region(span.bytes).lines.size() == 1;
}

std::vector<std::string_view> values_in(const Document& document, ByteSpan bytes) {
  std::vector<std::string_view> values;
  if (document.language().has(prose)) return values;
  const Text& text = document.text();
  for (ByteOffset at = bytes.begin; at < bytes.end;) {
    if (is_space(text.str()[at])) {
      ++at;
      continue;
    }
    const SyntaxSpan& span = document.span_at(at);
    const bool is_string = is_short_string(document, span);
    const ByteOffset limit = std::min(span.bytes.end, bytes.end);
    const ByteOffset begin = at;
    at = is_string || span.kind == SyntaxKind::comment ? limit
                                                       : end_of_token(text.str({0, limit}), at);
    if (span.kind == SyntaxKind::comment) continue;
    std::string_view token = text.str({begin, at});
    const bool is_null = !is_string && has_item(null_words, lower_case(token));
    if ((is_string || is_null || is_value_or_logic(token) || is_setting(document, begin)) &&
        !is_import(document, text.line_at(begin))) {
      values.push_back(is_null ? null_words : token);
    }
  }
  return values;
}

}  // namespace

bool touches_values(Documents documents, Sides<ByteSpan> words) {
  const std::vector<std::string_view> before = values_in(*documents.old_side, words.old_side);
  const std::vector<std::string_view> after = values_in(*documents.new_side, words.new_side);
  // Values that stay may still trade places, as in `a < b → b < a`.
  return before != after || (!before.empty() && before != std::vector{null_words});
}

bool swaps_values(Documents documents, Sides<ByteSpan> hunk) {
  return !hunk.old_side.empty() && !hunk.new_side.empty() &&
         values_in(*documents.old_side, hunk.old_side) !=
             values_in(*documents.new_side, hunk.new_side);
}

}  // namespace swapdiff
