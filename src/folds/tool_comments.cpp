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

bool has_fixed_column(const Document& document, LineIndex line) {
  const std::string_view words = document.text().line(line);
  return words.starts_with("//") && has_tool_comment(document, line);
}

bool may_hold_code(const Document& document, LineIndex line) {
  constexpr LineIndex longest_comment = 200;
  const Text& text = document.text();
  const auto is_in_comment = [&](LineIndex at) {
    return at < text.line_count() &&
           document.kind_across(text.line_start(at)) == SyntaxKind::comment;
  };
  const auto goes_on = [&](LineIndex at) {
    return at < text.line_count() &&
           (document.outline().kind_of(at) == LineKind::comment || is_in_comment(at));
  };
  LineIndex end = line + 1;
  while (goes_on(end) && end - line <= longest_comment) ++end;
  if (goes_on(end) ||
      (end < text.line_count() && text.line(end).find("\"C\"") != std::string_view::npos))
    return true;

  bool is_fenced = false;
  for (LineIndex at = end; goes_on(--at);) {
    const std::string words = lower_case(trim(text.line(at)));
    const auto has = [&](std::string_view mark) { return words.find(mark) != words.npos; };
    if (end - at > longest_comment) return true;
    // On either side of the break, prose neither assigns nor ends as a statement or a block does.
    const bool is_code = has(" = ") || words.ends_with('{') || words.ends_with('}') || has(");");
    if ((at == line || at == line + 1) && is_code) return true;
    if (at > line) continue;
    if (has("output:") || has(">>>") || has("<pre") || has("@example") || has("# /// "))
      return true;
    is_fenced ^= has("```") || has("~~~");
  }
  return is_fenced;
}

}  // namespace swapdiff
