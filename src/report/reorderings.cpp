#include "report/reorderings.h"

#include <algorithm>
#include <span>

#include "document/characters.h"
#include "tuning.h"

namespace swapdiff {
namespace {

bool are_near(const Text& text, const Change& first, const Change& second) {
  const LineIndex begin = first.old_region.lines.end;
  const LineIndex end = std::max(second.old_region.lines.begin, begin);
  if (end - begin <= tuning::always_near) return true;
  if (end - begin > tuning::near_in_one_paragraph) return false;
  for (LineIndex line = begin; line < end; ++line) {
    if (is_blank(text.line(line))) return false;
  }
  return true;
}

/// Whether a change is an end of a small, exact move that has both its ends in the cluster.
bool shuffles(const Report& report, const Change& change, std::span<const Change> cluster) {
  if (change.kind != ChangeKind::moved_in && change.kind != ChangeKind::moved_out) return false;
  const Move& move = report.move(change.move);
  const auto inside = [](ByteSpan span, ByteSpan first, ByteSpan last) {
    return first.begin <= span.begin && span.end <= last.end;
  };
  return move.kind == MoveKind::exact && move.from.file == move.to.file &&
         move.to.region.lines.size() <= tuning::most_entry_lines &&
         inside(move.from.region.bytes, cluster.front().old_region.bytes,
                cluster.back().old_region.bytes) &&
         inside(move.to.region.bytes, cluster.front().new_region.bytes,
                cluster.back().new_region.bytes);
}

Region spanning(const Region& first, const Region& last) {
  return {{first.lines.begin, std::max(first.lines.end, last.lines.end)},
          {first.bytes.begin, last.bytes.end}};
}

void group_cluster(Report& report, FileId file, std::span<const Change> cluster) {
  const Change* first = nullptr;
  const Change* last = nullptr;
  std::vector<MoveId> moves;
  std::size_t lines = 0;
  for (const Change& change : cluster) {
    if (!shuffles(report, change, cluster)) continue;
    if (first == nullptr) first = &change;
    last = &change;
    if (change.kind == ChangeKind::moved_out) continue;
    moves.push_back(change.move);
    lines += change.new_region.lines.size();
  }
  const bool is_list =
      moves.size() >= tuning::many_reordered || (moves.size() >= tuning::fewest_reordered &&
                                                 lines <= tuning::usual_entry_lines * moves.size());
  if (!is_list) return;
  const auto id = static_cast<ReorderingId>(report.reorderings.size());
  for (const MoveId move : moves) report.moves[static_cast<std::size_t>(move)].reordering = id;
  report.reorderings.push_back({file, spanning(first->old_region, last->old_region),
                                spanning(first->new_region, last->new_region),
                                static_cast<std::uint32_t>(moves.size())});
}

}  // namespace

void group_reorderings(Report& report) {
  if (report.moves.size() < tuning::fewest_reordered) return;
  for (std::uint32_t index = 0; index < report.files.size(); ++index) {
    const FileDiff& file = report.files[index];
    const std::span<const Change> changes = file.changes;
    for (std::size_t begin = 0, end = 1; begin < changes.size(); begin = end++) {
      while (end < changes.size() && are_near(file.old_text, changes[end - 1], changes[end])) ++end;
      group_cluster(report, FileId{index}, changes.subspan(begin, end - begin));
    }
  }
}

}  // namespace swapdiff
