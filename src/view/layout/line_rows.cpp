#include "view/layout/line_rows.h"

#include <algorithm>

#include "text/characters.h"
#include "text/conversions.h"
#include "text/shared_ends.h"
#include "view/layout/pairing.h"
#include "view/phrases.h"

namespace swapdiff {
namespace {

bool equal_but_for_blanks(std::string_view a, std::string_view b) {
  for (;; a.remove_prefix(1), b.remove_prefix(1)) {
    a = trim_start(a);
    b = trim_start(b);
    if (a.empty() || b.empty()) return a.empty() && b.empty();
    if (a.front() != b.front()) return false;
  }
}

// Then two lines that look the same may differ in their ends, and no header says so.
bool line_ends_vary(const Scope& scope) {
  const LineEnds before = scope.old_text().line_ends();
  const LineEnds after = scope.new_text().line_ends();
  if (before == LineEnds::none || after == LineEnds::none) return false;
  return (before != after || after == LineEnds::mixed) &&
         !converts(scope.new_file, Conversion::Aspect::line_ends);
}

}  // namespace

void LineRows::show_replaced(const Change& change, Frame frame) {
  const LineSpan old_lines = change.old_region.lines;
  const LineSpan new_lines = change.new_region.lines;
  if (scope_.options.columns == Columns::two && !old_lines.empty() && !new_lines.empty()) {
    for (const LinePair& pair :
         pair_lines(scope_.old_text(), old_lines, scope_.new_text(), new_lines)) {
      show_pair(change, frame, pair.old_line, pair.new_line);
    }
    return;
  }
  for (LineIndex line = old_lines.begin; line < old_lines.end; ++line) {
    show_pair(change, frame, line, std::nullopt);
  }
  for (LineIndex line = new_lines.begin; line < new_lines.end; ++line) {
    show_pair(change, frame, std::nullopt, line);
  }
}

void LineRows::show_indented(const Change& change, Frame frame) {
  for (std::uint32_t i = 0; i < change.new_region.lines.size(); ++i) {
    const LineIndex old_line = change.old_region.lines.begin + i;
    const LineIndex new_line = change.new_region.lines.begin + i;
    const Piece before{scope_.old_text().line(old_line)};
    const Piece after{scope_.new_text().line(new_line)};
    scope_.sink.row({RowKind::indented, frame, {old_line, {&before, 1}}, {new_line, {&after, 1}}});
  }
}

void LineRows::show_pair(const Change& change, Frame frame, std::optional<LineIndex> old_line,
                         std::optional<LineIndex> new_line) {
  Row row{RowKind::changed, frame, {}, {}};
  if (old_line) row.old_cell = changed_cell(change, Side::old_side, *old_line);
  if (new_line) row.new_cell = changed_cell(change, Side::new_side, *new_line);
  scope_.sink.row(row);
  note_missing_line_end(frame, Side::old_side, old_line);
  note_missing_line_end(frame, Side::new_side, new_line);
}

Cell LineRows::changed_cell(const Change& change, Side side, LineIndex line) {
  pieces_[side].clear();
  if (!add_spaced_line(change, side, line)) add_highlighted_line(side, line);
  add_tags(change, side, line);
  return {line, pieces_[side]};
}

// A line that differs from its counterpart in white space alone has no word to highlight.
bool LineRows::add_spaced_line(const Change& change, Side side, LineIndex line) {
  const LineSpan lines = region_of(change, side).lines;
  const LineSpan others = region_of(change, opposite(side)).lines;
  if (lines.size() != others.size()) return false;
  const std::string_view text = scope_.text(side).line(line);
  const std::string_view other =
      scope_.text(opposite(side)).line(others.begin + line - lines.begin);
  if (!equal_but_for_blanks(text, other)) return false;

  const auto [prefix, suffix] = shared_ends(text, other);
  const std::string_view middle = text.substr(prefix, text.size() - prefix - suffix);
  // Spaces between words show in how the two lines align. Tabs and trailing spaces do not.
  const std::string_view visible = middle.find('\t') != std::string_view::npos ? middle.substr(0, 0)
                                   : suffix == 0                               ? trim_end(middle)
                                                                               : middle;
  pieces_[side] = {{text.substr(0, prefix)},
                   {visible, Mark::emphasis},
                   {middle.substr(visible.size()), Mark::space},
                   {text.substr(text.size() - suffix)}};
  return true;
}

void LineRows::add_highlighted_line(Side side, LineIndex line) {
  const Text& text = scope_.text(side);
  const std::vector<ByteSpan>& highlights =
      side == Side::old_side ? scope_.old_file.old_highlights : scope_.new_file.new_highlights;
  ByteSpan rest{text.line_start(line), text_end(text, line)};
  auto next = std::partition_point(highlights.begin(), highlights.end(),
                                   [&](ByteSpan span) { return span.end <= rest.begin; });
  for (; next != highlights.end() && next->begin < rest.end; ++next) {
    const ByteSpan word{std::max(next->begin, rest.begin), std::min(next->end, rest.end)};
    pieces_[side].push_back({text.str({rest.begin, word.begin})});
    pieces_[side].push_back({text.str(word), Mark::emphasis});
    rest.begin = word.end;
  }
  pieces_[side].push_back({text.str(rest)});
}

void LineRows::add_tags(const Change& change, Side side, LineIndex line) {
  const Text& text = scope_.text(side);
  const bool form = change.kind == ChangeKind::form;
  if (form && line == 0 && text.bom_size() > scope_.text(opposite(side)).bom_size()) {
    pieces_[side].push_back({"BOM", Mark::tag});
  }
  if (!line_ends_vary(scope_)) return;
  const std::string_view end = text.line_end(line);
  if (!end.empty() && (form || end != "\n"))
    pieces_[side].push_back({line_end_name(end), Mark::tag});
}

void LineRows::note_missing_line_end(Frame frame, Side side, std::optional<LineIndex> line) {
  const Text& text = scope_.text(side);
  if (!line || *line + 1 < text.line_count() || !text.line_end(*line).empty()) return;
  const auto& version =
      side == Side::old_side ? scope_.old_file.pair.old_file : scope_.new_file.pair.new_file;
  if (version && version->mode == FileMode::symlink) return;
  scope_.sink.note(frame, side, "No newline at end of file");
}

}  // namespace swapdiff
