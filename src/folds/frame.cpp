#include "folds/frame.h"

#include <algorithm>

#include "folds/exact_changes.h"
#include "folds/link_edits.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

constexpr std::uint32_t longest_small_move = 4;
constexpr LineIndex furthest_companion = 8;
/// No frame reaches past a multiple of this, so that finding one stays quick.
constexpr std::uint32_t largest_company = 64;

bool is_small_and_unchanged(const Report& report, const Move& move) {
  if (move.reordering || move.to.region.lines.size() > longest_small_move) return false;
  return link_edits(move).is_verbatim && has_whole_ends(report, move);
}

/// Whether a move travels with the one before it.
bool follows(const Report& report, std::uint32_t index) {
  if (index % largest_company == 0 || index >= report.moves.size()) return false;
  const Move& first = report.moves[index - 1];
  const Move& second = report.moves[index];
  const LineSpan one = first.from.region.lines;
  const LineSpan other = second.from.region.lines;
  return first.from.file == second.from.file && first.to.file == second.to.file &&
         first.to.region.lines.end == second.to.region.lines.begin &&
         std::max(one.begin, other.begin) <= std::min(one.end, other.end) + furthest_companion &&
         is_small_and_unchanged(report, first) && is_small_and_unchanged(report, second);
}

}  // namespace

Side Frame::own_side(const Report& report) const {
  if (copy) return swapdiff::own_side(report.copy(*copy));
  return move ? shown_side(report, report.move(*move)) : Side::new_side;
}

std::uint32_t Frame::line_count(const Report& report) const {
  if (reordering) return report.reordering(*reordering).new_region.lines.size();
  if (!shows_new_side(report, *this)) return block(report).from.region.lines.size();
  return (&block(report))[companions].to.region.lines.end - block(report).to.region.lines.begin;
}

Frame frame_of(const Report& report, MoveId move) {
  auto first = static_cast<std::uint32_t>(move);
  auto last = first;
  while (follows(report, first)) --first;
  while (follows(report, last + 1)) ++last;
  return {MoveId{first}, std::nullopt, std::nullopt, last - first};
}

Location location_of(const FileDiff& file, Side side, LineIndex line) {
  return side == Side::old_side ? Location{old_path_of(file.pair), file.old_text.number(line)}
                                : Location{path_of(file.pair), file.new_text.number(line)};
}

Location location_of(const Report& report, const MoveEnd& place, Side side) {
  return location_of(report.file(place.file), side, place.region.lines.begin);
}

Location location_of(const Report& report, Frame frame, Side side) {
  const Move& block = frame.block(report);
  if (side == Side::new_side) return location_of(report, block.to, side);
  LineIndex line = block.from.region.lines.begin;
  for (std::uint32_t next = 1; next <= frame.companions; ++next) {
    line = std::min(line, (&block)[next].from.region.lines.begin);
  }
  return location_of(report.file(block.from.file), side, line);
}

Location location_of(const Report& report, const Reordering& reordering) {
  return location_of(report, MoveEnd{reordering.file, reordering.new_region}, Side::new_side);
}

const Text& text_of_rows(const Report& report, const FileDiff& file, Frame frame, Side side) {
  const FileDiff& own =
      frame.has_block() ? report.file(end_on(frame.block(report), side).file) : file;
  return side == Side::old_side ? own.old_text : own.new_text;
}

std::vector<Relocation> relocations(const Report& report) {
  std::vector<Relocation> all;
  const auto add = [&](Frame frame) { all.push_back({frame, frame.line_count(report)}); };
  for (std::uint32_t i = 0; i < report.moves.size(); ++i) {
    if (report.moves[i].reordering) continue;
    add(frame_of(report, MoveId{i}));
    i += all.back().frame.companions;
  }
  for (std::uint32_t i = 0; i < report.reorderings.size(); ++i)
    add({std::nullopt, ReorderingId{i}});
  for (std::uint32_t i = 0; i < report.copies.size(); ++i)
    add({std::nullopt, std::nullopt, CopyId{i}});
  std::stable_sort(all.begin(), all.end(),
                   [](const Relocation& a, const Relocation& b) { return a.lines > b.lines; });
  return all;
}

std::vector<Relocation> unexplained_relocations(const Report& report) {
  std::vector<Relocation> all = relocations(report);
  std::erase_if(all, [&](const Relocation& each) {
    const auto told = each.frame.move ? each.frame.block(report).definition : std::nullopt;
    return told && !report.file(report.definition(*told).place().file).pair.is_hidden;
  });
  return all;
}

}  // namespace swapdiff
