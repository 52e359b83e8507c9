#include "folds/landmarks.h"

#include <algorithm>

#include "document/words.h"

namespace swapdiff {
namespace {

/// They open or close a block in a file that need not indent it.
constexpr std::string_view block_words =
    "begin define do done elif else end endef endif esac fi if ifdef ifeq ifndef ifneq FROM Host "
    "Match User-agent";

/// Such as "<list>" or "</list>", but not "<item/>" or "<item>text</item>".
bool is_lone_tag(std::string_view line) {
  return line.starts_with('<') && !line.ends_with("/>") && line.find("</", 1) == line.npos;
}

bool is_landmark(const Document& document, LineIndex line) {
  const Outline& outline = document.outline();
  const std::string_view words = trim(document.text().line(line));
  if (words.empty() || outline.kind_of(line) == LineKind::comment || words.ends_with(':') ||
      words.ends_with('{') || words.starts_with('}') || is_lone_tag(words)) {
    return true;
  }
  if (is_one_of(words.front(), "#\\%"))
    return !words.starts_with("#include") && !words.starts_with("#define");
  const bool is_rule_or_fence = words.find_first_not_of("-=`~\"'") >= 3;
  return is_rule_or_fence || bracket_balance(words) != 0 || outline.is_heading(line) ||
         outline.opens_block(line) ||
         has_item(block_words, words.substr(0, words.find_first_of(" \t:(;")));
}

}  // namespace

Landmarks::Landmarks(Documents documents, const Reordering& reordering)
    : texts_(texts_of(documents)) {
  const Sides<LineSpan> spans = {reordering.old_region.lines, reordering.new_region.lines};
  for (const Side side : both_sides) {
    for (LineIndex line = spans[side].begin; line < spans[side].end; ++line) {
      if (is_landmark(*documents[side], line)) lines_[side].push_back(line);
    }
  }
  const auto same = [&](LineIndex before, LineIndex after) {
    return texts_.old_side->line(before) == texts_.new_side->line(after);
  };
  same_in_front_ =
      std::ranges::mismatch(lines_.old_side, lines_.new_side, same).in1 - lines_.old_side.begin();
}

bool Landmarks::may_fold(Sides<LineIndex> line) const {
  Sides<std::size_t> above;
  for (const Side side : both_sides) {
    const auto next = std::ranges::lower_bound(lines_[side], line[side]);
    if (next != lines_[side].end() && *next == line[side]) return false;
    above[side] = next - lines_[side].begin();
    // A paragraph may start with a heading of a kind that has no look of its own.
    const bool follows_one = above[side] > 0 && *(next - 1) + 1 == line[side];
    if (follows_one && is_blank(texts_[side]->line(line[side] - 1))) return false;
  }
  return above.old_side == above.new_side && above.old_side <= same_in_front_;
}

bool is_outline_line(const Document& document, LineIndex line, int depth) {
  const Outline& outline = document.outline();
  if (line >= document.text().line_count() || indentation(document.text().line(line)) > depth)
    return false;
  if (outline.kind_of(line) != LineKind::comment)
    return outline.is_heading(line) || outline.opens_block(line);
  // A comment of several lines is no run of headings.
  return outline.is_heading(line) && (line == 0 || outline.kind_of(line - 1) != LineKind::comment);
}

std::optional<LineIndex> heading_above(const Document& document, LineIndex line) {
  constexpr LineIndex reach = 1000;
  for (LineIndex at = line + 1; at-- > line - std::min(line, reach);) {
    if (at < document.text().line_count() && document.outline().is_heading(at)) return at;
  }
  return std::nullopt;
}

}  // namespace swapdiff
