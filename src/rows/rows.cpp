#include "rows/rows.h"

#include <algorithm>

namespace swapdiff {

// The other side of a move or a copy lies elsewhere, and the old lines of a reordering do too.
bool Rows::is_own(Frame frame, Side side) const {
  return !frame.is_open() || side == frame.own_side(*report_);
}

std::span<const Piece> Rows::keep(std::span<const Piece> pieces) {
  constexpr std::size_t pieces_per_chunk = 512;
  if (pieces.empty()) return {};
  if (pieces_.empty() || pieces_.back().size() + pieces.size() > pieces_.back().capacity())
    pieces_.emplace_back().reserve(std::max(pieces.size(), pieces_per_chunk));
  std::vector<Piece>& chunk = pieces_.back();
  chunk.insert(chunk.end(), pieces.begin(), pieces.end());
  return std::span(chunk).last(pieces.size());
}

void Rows::add(Row row) {
  row.place = next_line_;
  for (const Side side : both_sides) {
    Cell& cell = side == Side::old_side ? row.old_cell : row.new_cell;
    cell.pieces = keep(cell.pieces);
    if (!cell.line || !(is_own(row.frame, side) || (row.frame.reordering && row.has_sign())))
      continue;
    row.place[side] = *cell.line;
    next_line_[side] = *cell.line + 1;
  }
  rows_.push_back(row);
}

Label& Rows::add(Frame frame, Label label) {
  Label& kept = labels_.emplace_back(std::move(label));
  if (const auto* departure = std::get_if<Departure>(&kept)) next_line_.old_side = departure->line;
  Sides<LineIndex> place = next_line_;
  const auto* fold = std::get_if<Fold>(&kept);
  if (fold != nullptr) {
    for (const Side side : both_sides) {
      if (!is_own(frame, side) || fold->lines[side].empty()) continue;
      place[side] = fold->lines[side].begin;
      next_line_[side] = fold->is_open ? place[side] : fold->lines[side].end;
    }
  }
  rows_.push_back(
      {RowKind::label, frame, {}, {}, fold != nullptr && fold->needs_reading, place, &kept});
  return kept;
}

}  // namespace swapdiff
