#include "report/reorderings.h"

#include <algorithm>
#include <map>
#include <set>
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

/// Makes one reordering of some ends of moves. Both ends of each are among them.
void add_reordering(Report& report, FileId file, std::span<const Change* const> ends) {
  const auto id = static_cast<ReorderingId>(report.reorderings.size());
  for (const Change* end : ends) report.moves[static_cast<std::size_t>(end->move)].reordering = id;
  report.reorderings.push_back({file, spanning(ends.front()->old_region, ends.back()->old_region),
                                spanning(ends.front()->new_region, ends.back()->new_region),
                                static_cast<std::uint32_t>(ends.size() / 2)});
}

/// A short hop keeps both its ends on one screen, where two banners would be more than the move.
void group_hops(Report& report, FileId file, std::vector<const Change*> ends) {
  std::map<MoveId, LineIndex> arrivals;
  for (const Change* end : ends) {
    if (end->kind == ChangeKind::moved_in) arrivals[end->move] = end->old_region.lines.begin;
  }
  std::erase_if(ends, [&](const Change* end) {
    const LineSpan from = report.move(end->move).from.region.lines;
    const LineIndex to = arrivals[end->move];
    return from.size() > tuning::longest_hopper ||
           (to < from.end ? from.begin - to : to - from.end) > tuning::longest_hop;
  });
  std::set<MoveId> open;
  for (auto first = ends.begin(), end = first; end != ends.end();) {
    if (open.erase((*end)->move) == 0) open.insert((*end)->move);
    ++end;
    if (open.empty()) add_reordering(report, file, {std::exchange(first, end), end});
  }
}

void group_cluster(Report& report, FileId file, std::span<const Change> cluster) {
  std::vector<const Change*> ends;
  std::size_t lines = 0;
  for (const Change& change : cluster) {
    if (!shuffles(report, change, cluster)) continue;
    ends.push_back(&change);
    lines += change.new_region.lines.size();
  }
  const std::size_t moves = ends.size() / 2;
  if (moves >= tuning::many_reordered ||
      (moves >= tuning::fewest_reordered && lines <= tuning::usual_entry_lines * moves)) {
    add_reordering(report, file, ends);
  } else if (report.unit == Unit::line) {
    group_hops(report, file, std::move(ends));
  }
}

}  // namespace

void group_reorderings(Report& report) {
  if (report.moves.empty()) return;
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
