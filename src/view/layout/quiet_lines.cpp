#include "view/layout/quiet_lines.h"

#include <algorithm>
#include <array>

#include "text/characters.h"
#include "view/glyph.h"

namespace swapdiff {
namespace {

constexpr std::size_t start_of_long_line = 120;

std::array<Region, 3> split_off_blank_edges(const Text& text, const Region& region) {
  LineSpan middle = region.lines;
  while (!middle.empty() && is_blank(text.line(middle.begin))) ++middle.begin;
  while (!middle.empty() && is_blank(text.line(middle.end - 1))) --middle.end;
  return {Region{{region.lines.begin, middle.begin}, region.bytes}, Region{middle, region.bytes},
          Region{{middle.end, region.lines.end}, region.bytes}};
}

}  // namespace

std::uint32_t QuietLines::Run::size() const {
  return std::max(old_region.lines.size(), new_region.lines.size());
}

void QuietLines::add(const Region& old_region, const Region& new_region, RowKind kind) {
  if (old_region.lines.size() == new_region.lines.size()) {
    return push({old_region, new_region, kind});
  }
  // Blank lines that an option ignores may come and go. The lines between them still pair up.
  const auto before = split_off_blank_edges(scope_.old_text(), old_region);
  const auto after = split_off_blank_edges(scope_.new_text(), new_region);
  for (std::size_t i = 0; i < before.size(); ++i) push({before[i], after[i], kind});
}

void QuietLines::push(const Run& run) {
  if (run.size() == 0) return;
  runs_.push_back(run);
  size_ += run.size();
}

std::uint32_t QuietLines::count_while(std::uint32_t most, const RowTest& test) const {
  std::uint32_t count = 0;
  std::uint32_t row = next_row_;
  for (const Run& run : runs_) {
    const auto line = [&](LineSpan lines) {
      return lines.begin + std::min(row, std::max(lines.size(), 1U) - 1);
    };
    for (; row < run.size(); ++row, ++count) {
      if (count == most || !test({line(run.old_region.lines), line(run.new_region.lines)}))
        return count;
    }
    row = 0;
  }
  return count;
}

void QuietLines::show(std::uint32_t count, Frame frame) {
  for (; count > 0; --count) {
    show_row(runs_.front(), frame);
    skip(1);
  }
}

void QuietLines::skip(std::uint32_t count) {
  size_ -= count;
  next_row_ += count;
  for (; !runs_.empty() && next_row_ >= runs_.front().size(); runs_.pop_front()) {
    next_row_ -= runs_.front().size();
  }
}

void QuietLines::show_row(const Run& run, Frame frame) {
  const LineSpan old_lines = run.old_region.lines;
  const LineSpan new_lines = run.new_region.lines;
  const bool whole = run.kind == RowKind::moved;
  Row row{run.kind, frame, {}, {}};
  if (next_row_ < new_lines.size()) {
    row.new_cell = cell(Side::new_side, run.new_region, new_lines.begin + next_row_, whole);
  }
  if (scope_.options.columns == Columns::one) {
    if (old_lines.size() == new_lines.size()) row.old_cell.line = old_lines.begin + next_row_;
  } else if (next_row_ < old_lines.size()) {
    row.old_cell = cell(Side::old_side, run.old_region, old_lines.begin + next_row_, whole);
  }
  if (row.old_cell.line || row.new_cell.line) scope_.sink.row(row);
}

Cell QuietLines::cell(Side side, const Region& region, LineIndex line, bool whole) {
  const Text& text = scope_.text(side);
  const ByteSpan all{text.line_start(line), text_end(text, line)};
  const ByteSpan part{std::clamp(region.bytes.begin, all.begin, all.end),
                      std::min(region.bytes.end, all.end)};
  std::string_view shown = text.str(part);
  if (!whole && shown.size() > scope_.line_limit) {
    shown = shown.substr(0, character_start(shown, start_of_long_line));
  }
  std::vector<Piece>& pieces = pieces_[side];
  pieces.clear();
  if (part.begin > all.begin) pieces.push_back({{}, Mark::cut});
  pieces.push_back({shown});
  if (part.begin + shown.size() < all.end) pieces.push_back({{}, Mark::cut});
  return {line, pieces};
}

}  // namespace swapdiff
