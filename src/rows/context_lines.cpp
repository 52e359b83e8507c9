#include "rows/context_lines.h"

#include <algorithm>

#include "rows/bulk.h"
#include "wording/phrases.h"

namespace swapdiff {

void ContextLines::add(const Region& old_region, const Region& new_region, RowKind kind) {
  if (old_region.lines.size() == new_region.lines.size())
    return push({old_region, new_region, kind});
  const Sides<LineSpan> middle =
      unpaired_lines(context_.texts(), {old_region.lines, new_region.lines});
  const auto add_part = [&](LineSpan old_lines, LineSpan new_lines) {
    push({{old_lines, old_region.bytes}, {new_lines, new_region.bytes}, kind});
  };
  add_part({old_region.lines.begin, middle.old_side.begin},
           {new_region.lines.begin, middle.new_side.begin});
  add_part(middle.old_side, middle.new_side);
  add_part({middle.old_side.end, old_region.lines.end},
           {middle.new_side.end, new_region.lines.end});
}

void ContextLines::add(const Stretch& stretch) {
  Run run = {stretch.old_region, stretch.new_region, RowKind::mechanical, stretch.kind};
  if (context_.options.columns == Columns::one)
    run.size = std::max(stretch.new_region.lines.size(), 1U);
  push(run);
}

void ContextLines::push(const Run& run) {
  if (run.size == 0) return;
  runs_.push_back(run);
  size_ += run.size;
}

std::uint32_t ContextLines::count_while(std::uint32_t most, const RowTest& test) const {
  std::uint32_t count = 0;
  std::uint32_t row = next_row_;
  for (const Run& run : runs_) {
    const auto line = [&](LineSpan lines) {
      return lines.begin + std::min(row, std::max(lines.size(), 1U) - 1);
    };
    for (; row < run.size; ++row, ++count) {
      if (count == most || !test({line(run.old_region.lines), line(run.new_region.lines)}))
        return count;
    }
    row = 0;
  }
  return count;
}

void ContextLines::show(std::uint32_t count, Frame frame) {
  for (; count > 0; --count) {
    show_row(runs_.front(), frame);
    skip(1);
  }
}

void ContextLines::show_mechanical(std::uint32_t count, Frame frame) {
  while (count > 0) {
    const std::uint32_t rows = std::min(count, runs_.front().size - next_row_);
    if (runs_.front().kind == RowKind::mechanical) {
      show(rows, frame);
    } else {
      skip(rows);
    }
    count -= rows;
  }
}

ContextLines::Contents ContextLines::contents(std::uint32_t count) const {
  Contents contents;
  std::uint32_t first = next_row_;
  for (auto run = runs_.begin(); count > 0; ++run, first = 0) {
    const std::uint32_t rows = std::min(count, run->size - first);
    count -= rows;
    if (run->kind != RowKind::mechanical) {
      contents.unchanged += rows;
      continue;
    }
    // Where the old lines are more, the last rows have no new line.
    const LineSpan lines = run->new_region.lines;
    const LineIndex last = std::max(lines.size(), 1U) - 1;
    contents.mechanical.add(
        context_.new_file, run->stretch,
        {lines.begin + std::min(first, last), lines.begin + std::min(first + rows - 1, last) + 1});
  }
  return contents;
}

void ContextLines::skip(std::uint32_t count) {
  size_ -= count;
  next_row_ += count;
  for (; !runs_.empty() && next_row_ >= runs_.front().size; runs_.pop_front()) {
    next_row_ -= runs_.front().size;
  }
}

void ContextLines::show_row(const Run& run, Frame frame) {
  const LineSpan old_lines = run.old_region.lines;
  const LineSpan new_lines = run.new_region.lines;
  Row row{run.kind, frame, {}, {}};
  if (next_row_ < new_lines.size()) {
    row.new_cell = cell(Side::new_side, run.new_region, new_lines.begin + next_row_);
  }
  if (context_.options.columns == Columns::one) {
    if (old_lines.size() == new_lines.size()) row.old_cell.line = old_lines.begin + next_row_;
  } else if (next_row_ < old_lines.size()) {
    row.old_cell = cell(Side::old_side, run.old_region, old_lines.begin + next_row_);
  }
  if (run.kind == RowKind::mechanical && context_.options.columns == Columns::one)
    add_aside(run, row);
  if (row.old_cell.line || row.new_cell.line) context_.sink.row(row);
}

// One column has only the new text of a mechanical line, so it says what the change was.
void ContextLines::add_aside(const Run& run, Row& row) {
  std::vector<std::string> wordings;
  if (!row.new_cell.line) {
    row.old_cell.line = run.old_region.lines.begin;
    pieces_.new_side.clear();
    wordings = {"layout: " + counted(run.old_region.lines.size(), "blank line") + " deleted"};
  } else if (run.stretch == StretchKind::layout) {
    wordings = {"layout"};
  } else {
    const LineSpan line = {*row.new_cell.line, *row.new_cell.line + 1};
    for (const ReplacedWords& words :
         context_.replaced(Side::new_side, context_.new_text().region(line).bytes)) {
      std::string wording =
          wording_phrase(context_.report.replacement(words.replacement), context_.options.arrow);
      if (std::ranges::find(wordings, wording) == wordings.end())
        wordings.push_back(std::move(wording));
    }
  }
  aside_ = joined(wordings);
  pieces_.new_side.push_back({aside_, Mark::aside});
  row.new_cell.pieces = pieces_.new_side;
}

Cell ContextLines::cell(Side side, const Region& region, LineIndex line) {
  const Text& text = context_.text(side);
  const ByteSpan all{text.line_start(line), text_end(text, line)};
  const ByteSpan part{std::clamp(region.bytes.begin, all.begin, all.end),
                      std::min(region.bytes.end, all.end)};
  std::vector<Piece>& pieces = pieces_[side];
  pieces.clear();
  ByteSpan rest = part;
  const bool is_long = part.size() > context_.line_limit;
  for (const ReplacedWords& words : context_.replaced(side, is_long ? ByteSpan() : part)) {
    if (runs_.front().kind != RowKind::mechanical) break;
    pieces.push_back({text.str({rest.begin, words.bytes.begin})});
    pieces.push_back({text.str(words.bytes), Mark::emphasis, {}, false, Lookalikes::all, true});
    rest.begin = words.bytes.end;
  }
  pieces.push_back({text.str(rest)});
  if (is_long) cut_unmarked_text(pieces);
  if (!context_.options.shortens_nothing) name_encoded_data(pieces);
  if (part.begin > all.begin) pieces.insert(pieces.begin(), {{}, Mark::cut});
  if (part.end < all.end) pieces.push_back({{}, Mark::cut});
  return {line, pieces};
}

}  // namespace swapdiff
