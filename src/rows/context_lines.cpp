#include "rows/context_lines.h"

#include <algorithm>

#include "rows/bulk.h"

namespace swapdiff {
namespace {

void extend(LineSpan& lines, LineSpan more) {
  if (more.empty()) return;
  lines = lines.empty()
              ? more
              : LineSpan{std::min(lines.begin, more.begin), std::max(lines.end, more.end)};
}

}  // namespace

void ContextLines::add(const Region& old_region, const Region& new_region, RowKind kind) {
  if (context_.copy != nullptr) {
    const Region& own = own_side(*context_.copy) == Side::old_side ? old_region : new_region;
    return push({own, own, RowKind::copied});
  }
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
  Batch batch = {stretch.old_region, stretch.new_region, RowKind::mechanical, stretch.kind};
  if (context_.options.columns == Columns::one)
    batch.size = std::max(stretch.new_region.lines.size(), 1U);
  push(batch);
}

void ContextLines::push(const Batch& batch) {
  if (batch.size == 0) return;
  batches_.push_back(batch);
  size_ += batch.size;
}

std::uint32_t ContextLines::count_while(std::uint32_t most, const RowTest& test) const {
  std::uint32_t count = 0;
  std::uint32_t row = next_row_;
  for (const Batch& batch : batches_) {
    const auto line = [&](LineSpan lines) {
      return lines.begin + std::min(row, std::max(lines.size(), 1U) - 1);
    };
    for (; row < batch.size; ++row, ++count) {
      if (count == most || !test({line(batch.old_region.lines), line(batch.new_region.lines)}))
        return count;
    }
    row = 0;
  }
  return count;
}

void ContextLines::show(std::uint32_t count, Frame frame) {
  for (; count > 0; --count) {
    show_row(batches_.front(), frame);
    pop(1);
  }
}

void ContextLines::show_mechanical(std::uint32_t count, Frame frame) {
  while (count > 0) {
    const std::uint32_t rows = std::min(count, batches_.front().size - next_row_);
    if (batches_.front().kind == RowKind::mechanical) {
      show(rows, frame);
    } else {
      skip(rows);
    }
    count -= rows;
  }
}

Fold ContextLines::fold_of(std::uint32_t count) const {
  Fold fold;
  std::uint32_t first = next_row_;
  for (auto batch = batches_.begin(); count > 0; ++batch, first = 0) {
    const std::uint32_t rows = std::min(count, batch->size - first);
    count -= rows;
    // The last row of a batch stands for all that is left of its longer side.
    const auto part_of = [&](LineSpan lines) {
      return LineSpan{std::min(lines.begin + first, lines.end),
                      first + rows == batch->size
                          ? lines.end
                          : std::min(lines.begin + first + rows, lines.end)};
    };
    extend(fold.lines.old_side, part_of(batch->old_region.lines));
    extend(fold.lines.new_side, part_of(batch->new_region.lines));
    if (batch->kind != RowKind::mechanical) {
      fold.unchanged += rows;
      continue;
    }
    // Where the old lines are more, the last rows have no new line.
    const LineSpan lines = batch->new_region.lines;
    const LineIndex last = std::max(lines.size(), 1U) - 1;
    fold.mechanical.add(
        context_.new_file, batch->stretch,
        {lines.begin + std::min(first, last), lines.begin + std::min(first + rows - 1, last) + 1});
  }
  return fold;
}

void ContextLines::skip(std::uint32_t count) {
  if (count == 0) return;
  stated_.clear();
  is_layout_stated_ = false;
  pop(count);
}

void ContextLines::pop(std::uint32_t count) {
  size_ -= count;
  next_row_ += count;
  for (; !batches_.empty() && next_row_ >= batches_.front().size; batches_.pop_front()) {
    next_row_ -= batches_.front().size;
  }
}

void ContextLines::show_row(const Batch& batch, Frame frame) {
  const LineSpan old_lines = batch.old_region.lines;
  const LineSpan new_lines = batch.new_region.lines;
  Row row{batch.kind, frame, {}, {}};
  if (batch.kind == RowKind::copied) {
    const Side side = own_side(*context_.copy);
    (side == Side::old_side ? row.old_cell : row.new_cell) =
        cell(side, batch.new_region, new_lines.begin + next_row_);
    return context_.show(row);
  }
  if (next_row_ < new_lines.size()) {
    row.new_cell = cell(Side::new_side, batch.new_region, new_lines.begin + next_row_);
  }
  if (context_.options.columns == Columns::one) {
    if (old_lines.size() == new_lines.size()) row.old_cell.line = old_lines.begin + next_row_;
  } else if (next_row_ < old_lines.size()) {
    row.old_cell = cell(Side::old_side, batch.old_region, old_lines.begin + next_row_);
  }
  if (batch.kind == RowKind::mechanical && context_.options.columns == Columns::one)
    state_change(batch, frame);
  if (row.old_cell.line || row.new_cell.line) context_.show(row);
}

// One column has only the new text of a mechanical line, so the change is named above the first.
void ContextLines::state_change(const Batch& batch, Frame frame) {
  const LineSpan lines = batch.new_region.lines;
  if (batch.stretch == StretchKind::packages) {
    if (!std::exchange(is_layout_stated_, true))
      context_.rows.add(frame, Statement{Statement::Kind::packages});
    return;
  }
  if (lines.empty()) {
    context_.rows.add(frame, Statement{.kind = Statement::Kind::blank_lines_deleted,
                                       .count = batch.old_region.lines.size()});
    return;
  }
  if (batch.stretch == StretchKind::layout) {
    if (!std::exchange(is_layout_stated_, true))
      context_.rows.add(frame, Statement{Statement::Kind::layout});
    return;
  }
  const LineSpan line = {lines.begin + next_row_, lines.begin + next_row_ + 1};
  Statement statement = {Statement::Kind::replacements};
  for (const ReplacedWords& words :
       context_.replaced(Side::new_side, context_.new_text().region(line).bytes)) {
    if (stated_.insert(words.replacement).second)
      statement.replacements.push_back(words.replacement);
  }
  if (!statement.replacements.empty()) context_.rows.add(frame, std::move(statement));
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
    if (batches_.front().kind != RowKind::mechanical) break;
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
