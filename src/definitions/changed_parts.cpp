#include "definitions/changed_parts.h"

#include <algorithm>

#include "document/characters.h"
#include "report/excerpts.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

/// The lexer can only guess whether the first mark in a hunk closes a long string or opens one.
bool may_start_in_string(const Document& document, const Region& part) {
  if (part.bytes.begin == 0 || part.lines.size() <= 1) return false;
  const SyntaxSpan& first = document.span_at(part.bytes.begin);
  return (first.kind == SyntaxKind::string &&
          first.bytes.end > document.text().line_start(part.lines.begin + 1)) ||
         document.span_at(part.bytes.end - 1).kind == SyntaxKind::string;
}

std::vector<Sides<LineSpan>> sure_hunks(const FileDiff& file) {
  std::vector<Sides<LineSpan>> parts;
  for (const KnownPart& part : known_parts(file)) {
    const auto is_doubtful = [&](Side side) {
      return may_start_in_string(*documents_of(file)[side], part.regions[side]);
    };
    if (std::ranges::none_of(both_sides, is_doubtful))
      parts.push_back({part.regions.old_side.lines, part.regions.new_side.lines});
  }
  return parts;
}

/// Whether no definition goes on from the line above.
bool starts_afresh(const Document& document, LineIndex line) {
  const Text& text = document.text();
  const std::string_view above = text.line(line - 1);
  const bool looks_so = above == "}" || (above.empty() && indentation(text.line(line)) == 0 &&
                                         document.outline().definition_at(line));
  return looks_so && document.span_at(text.line_start(line) - 1).kind == SyntaxKind::code;
}

}  // namespace

std::vector<Sides<LineSpan>> changed_parts(const FileDiff& file) {
  const Documents documents = documents_of(file);
  const Language& language = documents.new_side->language();
  // A hunk of keys does not say what they lie in.
  if (has_gaps(file.pair) && language.has(keys)) return {};
  if (has_gaps(file.pair) || language.has_sections() || language.has(keys)) return sure_hunks(file);
  const Sides<LineIndex> end = {file.old_text.line_count(), file.new_text.line_count()};
  std::vector<Sides<LineSpan>> parts = {{{0, end.old_side}, {0, end.new_side}}};
  Sides<LineIndex> start;
  const auto skip_until = [&](Sides<LineIndex> until, bool is_first, bool is_last) {
    const LineIndex size = until.old_side - start.old_side;
    if (until.old_side <= start.old_side || until.new_side - start.new_side != size) return;
    const auto is_seam = [&](LineIndex offset) {
      return starts_afresh(*documents.new_side, start.new_side + offset) &&
             starts_afresh(*documents.old_side, start.old_side + offset);
    };
    LineSpan skipped = {is_first ? 0U : 1U, is_last ? size : size - 1};
    while (!is_first && skipped.begin < skipped.end && !is_seam(skipped.begin)) ++skipped.begin;
    while (!is_last && skipped.begin < skipped.end && !is_seam(skipped.end)) --skipped.end;
    if (skipped.begin >= skipped.end) return;
    Sides<LineSpan> rest;
    for (const Side side : both_sides) {
      parts.back()[side].end = start[side] + skipped.begin;
      rest[side] = {start[side] + skipped.end, end[side]};
    }
    parts.push_back(rest);
  };
  for (const Change& change : file.changes) {
    skip_until({change.old_region.lines.begin, change.new_region.lines.begin},
               &change == file.changes.data(), false);
    start = {change.old_region.lines.end, change.new_region.lines.end};
  }
  skip_until(end, false, true);
  return parts;
}

}  // namespace swapdiff
