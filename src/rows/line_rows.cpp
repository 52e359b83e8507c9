#include "rows/line_rows.h"

#include <algorithm>

#include "document/characters.h"
#include "document/conversions.h"
#include "document/encoded_data.h"
#include "report/queries.h"
#include "rows/bulk.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

// Then two lines that look the same may differ in their ends, and no header says so.
bool line_ends_vary(const RowContext& context) {
  const LineEnds before = context.old_text().line_ends();
  const LineEnds after = context.new_text().line_ends();
  if (before == LineEnds::none) return false;
  if (after == LineEnds::none) return before != LineEnds::lf && context.new_file.pair.new_file;
  return (before != after || after == LineEnds::mixed) &&
         !converts_every_line_end(context.new_file);
}

}  // namespace

void LineRows::show_replaced(const Change& change, Frame frame) {
  const LineSpan old_lines = change.old_region.lines;
  const LineSpan new_lines = change.new_region.lines;
  highlighted_ = !context_.highlights_in(Side::old_side, change.old_region.bytes).empty() ||
                 !context_.highlights_in(Side::new_side, change.new_region.bytes).empty();
  spelled_outside_highlights_ = highlighted_                             ? Lookalikes::none
                                : old_lines.empty() || new_lines.empty() ? Lookalikes::alone
                                                                         : Lookalikes::all;
  if (context_.copy != nullptr) return show_in_copy(change, frame);
  if (context_.options.columns == Columns::two && !old_lines.empty() && !new_lines.empty() &&
      encoded_lines(Side::old_side, old_lines) + encoded_lines(Side::new_side, new_lines) == 0) {
    return show_side_by_side(change, frame);
  }
  for (const Side side : both_sides) show_side(change, frame, side);
}

// The other end of a copy did not change, so none of its lines gets a sign.
void LineRows::show_in_copy(Change change, Frame frame) {
  const Side side = own_side(*context_.copy);
  LineSpan& rest = (side == Side::old_side ? change.old_region : change.new_region).lines;
  const LineIndex end = rest.end;
  for (const Omission& omission : context_.omissions_in(change)) {
    rest.end = std::clamp(omission.new_line, rest.begin, end);
    show_side(change, frame, side);
    rest.begin = rest.end;
    const std::string_view line = trim(context_.old_text().line(omission.old_line));
    const std::string_view quote = line.substr(0, character_start(line, context_.line_limit));
    context_.rows.add(
        frame, Note{omission.is_whole_line ? Note::Kind::omitted_line : Note::Kind::omitted_words,
                    side, quote, quote.size() < line.size()});
  }
  rest.end = end;
  show_side(change, frame, side);
}

// Each old line stands beside the line that it became. The others pair up from the top.
void LineRows::show_side_by_side(const Change& change, Frame frame) {
  LineSpan olds = change.old_region.lines;
  LineSpan news = change.new_region.lines;
  const auto show_until = [&](LineIndex old_end, LineIndex new_end) {
    while (olds.begin < old_end || news.begin < new_end) {
      const auto old_line = olds.begin < old_end ? std::optional(olds.begin++) : std::nullopt;
      const auto new_line = news.begin < new_end ? std::optional(news.begin++) : std::nullopt;
      show_pair(change, frame, old_line, new_line);
    }
  };
  const std::vector<LinePair>& pairs = context_.reading.line_pairs;
  for (auto pair = std::ranges::lower_bound(pairs, olds.begin, {}, &LinePair::old_line);
       pair != pairs.end() && pair->old_line < olds.end; ++pair) {
    if (!news.contains(pair->new_line)) continue;
    show_until(pair->old_line, pair->new_line);
    show_until(pair->old_line + 1, pair->new_line + 1);
  }
  show_until(olds.end, news.end);
}

void LineRows::show_side(const Change& change, Frame frame, Side side) {
  const bool is_old = side == Side::old_side;
  for (LineSpan rest = region_of(change, side).lines; !rest.empty();) {
    const LineSpan data = {rest.begin, rest.begin + encoded_lines(side, rest)};
    const std::optional<LineIndex> line = rest.begin++;
    show_pair(change, frame, is_old ? line : std::nullopt, is_old ? std::nullopt : line);
    if (data.empty()) continue;
    context_.rows.add(frame, Note{.kind = Note::Kind::encoded_data, .side = side, .lines = data});
    rest.begin = data.end;
  }
}

std::uint32_t LineRows::encoded_lines(Side side, LineSpan lines) const {
  return context_.options.shortens_nothing ? 0 : count_encoded_lines(context_.text(side), lines);
}

void LineRows::show_kept(Sides<LineIndex> lines, RowKind kind, Frame frame) {
  for (const Side side : both_sides) {
    pieces_[side] = {{context_.text(side).line(lines[side])}};
    if (side == Side::new_side && kind == RowKind::indented) mark_errors(lines.new_side);
    shorten(side, lines[side], true);
  }
  context_.show(
      {kind, frame, {lines.old_side, pieces_.old_side}, {lines.new_side, pieces_.new_side}});
}

void LineRows::shorten(Side side, LineIndex line, bool all_is_marked) {
  if (all_is_marked && context_.text(side).line(line).size() > context_.line_limit)
    cut_unmarked_text(pieces_[side]);
  if (!context_.options.shortens_nothing) name_encoded_data(pieces_[side]);
}

void LineRows::show_pair(const Change& change, Frame frame, std::optional<LineIndex> old_line,
                         std::optional<LineIndex> new_line) {
  Row row{RowKind::changed, frame, {}, {}};
  if (old_line) row.old_cell = changed_cell(change, Side::old_side, *old_line);
  if (new_line) row.new_cell = changed_cell(change, Side::new_side, *new_line);
  if (blanks_.take_need_to_name_tabs())
    context_.rows.add(frame, Note{Note::Kind::indented_with_tabs, Side::old_side});
  context_.show(row);
  note_missing_line_end(frame, Side::old_side, old_line);
  note_missing_line_end(frame, Side::new_side, new_line);
}

Cell LineRows::changed_cell(const Change& change, Side side, LineIndex line) {
  pieces_[side].clear();
  add_highlighted_line(change, side, line);
  if (side == Side::new_side) mark_errors(line);
  shorten(side, line, highlighted_);
  add_tags(change, side, line);
  return {line, pieces_[side],
          side == Side::new_side && context_.space_errors.is_blank_at_end(line)};
}

void LineRows::mark_errors(LineIndex line) {
  const std::vector<ByteSpan> errors = context_.space_errors.in_line(line);
  if (errors.empty()) return;
  const Text& text = context_.new_text();
  auto error = errors.begin();
  for (const Piece& piece : std::exchange(pieces_.new_side, {})) {
    const auto begin = static_cast<ByteOffset>(piece.text.data() - text.str().data());
    for (ByteSpan rest = {begin, begin + static_cast<ByteOffset>(piece.text.size())};
         !rest.empty();) {
      if (error != errors.end() && error->end <= rest.begin) ++error;
      Piece& part = pieces_.new_side.emplace_back(piece);
      part.is_error = error != errors.end() && error->contains(rest.begin);
      part.shows_blanks |= part.is_error;
      const ByteOffset end = error == errors.end()
                                 ? rest.end
                                 : std::min(rest.end, part.is_error ? error->end : error->begin);
      part.text = text.str({std::exchange(rest.begin, end), end});
    }
  }
}

void LineRows::add_highlighted_line(const Change& change, Side side, LineIndex line) {
  const Text& text = context_.text(side);
  ByteSpan rest{text.line_start(line), text_end(text, line)};
  const Piece plain = {text.str(rest), Mark::none, {}, false, spelled_outside_highlights_};
  // With no old line to be taken for, only the white space at its end needs to be seen.
  if (change.old_region.empty() && !highlighted_) {
    Piece words = plain;
    words.text = trim_end(plain.text);
    pieces_[side].push_back(words);
    return blanks_.add(side, {rest.begin + static_cast<ByteOffset>(words.text.size()), rest.end},
                       plain, pieces_[side]);
  }
  for (const ByteSpan words : context_.highlights_in(side, rest)) {
    blanks_.add(side, {rest.begin, words.begin}, plain, pieces_[side]);
    if (is_blank(text.str(words))) {
      pieces_[side].push_back({text.str(words), Mark::emphasis, {}, true});
    } else {
      blanks_.add_changed(side, words, {{}, Mark::emphasis, {}, false, Lookalikes::all},
                          pieces_[side]);
    }
    rest.begin = words.end;
  }
  blanks_.add(side, rest, plain, pieces_[side]);
}

void LineRows::add_tags(const Change& change, Side side, LineIndex line) {
  const Text& text = context_.text(side);
  const bool form = change.kind == ChangeKind::form;
  if (form && line == 0 && text.bom_size() > context_.text(opposite(side)).bom_size()) {
    pieces_[side].push_back({"BOM", Mark::tag});
  }
  if (!line_ends_vary(context_)) return;
  const std::string_view end = text.line_end(line);
  if (!end.empty() && (form || end != "\n"))
    pieces_[side].push_back({line_end_name(end), Mark::tag});
}

void LineRows::note_missing_line_end(Frame frame, Side side, std::optional<LineIndex> line) {
  const Text& text = context_.text(side);
  if (!line || *line + 1 < text.line_count() || !text.line_end(*line).empty()) return;
  const auto& version =
      side == Side::old_side ? context_.old_file.pair.old_file : context_.new_file.pair.new_file;
  if (version && version->mode == FileMode::symlink) return;
  context_.rows.add(frame, Note{Note::Kind::no_final_newline, side});
}

}  // namespace swapdiff
