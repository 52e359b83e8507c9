#include "folds/tool_comments.h"

#include <algorithm>
#include <string>
#include <utility>

#include "document/words.h"

namespace swapdiff {
namespace {

/// Parts of the words by which common linters, formatters and coverage tools are addressed.
constexpr std::string_view tool_words =
    "lint noqa nosec nosonar noinspection -ignore -disable -enable -suppress -format istanbul "
    "lcov_ gcov_ pragma fallthr coding: coding= -*- @ #include";
constexpr std::string_view first_tool_words =
    "c8 v8 global globals exported jshint fall falls region endregion iwyu code";

bool is_for_tool(std::string_view comment) {
  std::size_t marks =
      std::min(comment.find_first_not_of(comment.starts_with('#') ? "#" : "/*"), comment.size());
  if (marks > 1 && comment.substr(marks).starts_with("! ")) ++marks;
  // "//go:build" and "/*#__PURE__*/" have no space after their marks.
  if (marks > 0 && !is_blank(comment.substr(marks, 1))) return true;
  const std::string words = lower_case(trim_start(comment.substr(marks)));
  std::string_view rest = words;
  const std::string_view first = take_item(rest);
  if (first.find_first_of("#<+!$%\\") == 0 || first.find_first_of(":=") != first.npos ||
      has_item(first_tool_words, first)) {
    return true;
  }
  for (std::string_view list = tool_words; !list.empty();) {
    if (words.find(take_item(list)) != words.npos) return true;
  }
  return false;
}

}  // namespace

bool has_tool_comment(const Document& document, LineIndex line) {
  constexpr ByteOffset longest_line = 2000;
  const ByteSpan all = document.text().region(LineSpan{line, line + 1}).bytes;
  if (document.language().layout == LayoutRules::json) return false;
  // Each gap of a line asks again, so a very long one is not searched.
  if (all.size() > longest_line) return true;
  for (ByteOffset at = all.begin; at < all.end;) {
    const SyntaxSpan& span = document.span_at(at);
    const ByteSpan part = {std::exchange(at, span.bytes.end), std::min(span.bytes.end, all.end)};
    if (span.kind == SyntaxKind::comment && is_for_tool(trim(document.text().str(part))))
      return true;
  }
  return false;
}

bool follows_example(const Document& document, LineIndex line) {
  constexpr LineIndex longest_comment = 200;
  bool is_fenced = false;
  for (LineIndex count = 0;
       line < document.text().line_count() && document.outline().kind_of(line) == LineKind::comment;
       --line) {
    const std::string words = lower_case(document.text().line(line));
    const auto has = [&](std::string_view mark) { return words.find(mark) != words.npos; };
    if (++count > longest_comment || has("output:") || has(">>>") || has("<pre") || has("@example"))
      return true;
    is_fenced ^= has("```") || has("~~~");
  }
  return is_fenced;
}

}  // namespace swapdiff
