#include "report/numstat.h"

#include "match/matching.h"
#include "report/prepare.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

LineCounts lines_of_changes(const FileDiff& file) {
  Sides<LineCounter> counters;
  LineCounts counts;
  for (const Change& change : file.changes) {
    if (change.kind == ChangeKind::ignored) continue;
    counts.deleted += counters.old_side.fresh(change.old_region.lines);
    counts.inserted += counters.new_side.fresh(change.new_region.lines);
  }
  return counts;
}

LineCounts unmatched_in_order(const Sequences& lines) {
  std::uint64_t kept = 0;
  for (const Run run : match_in_order(lines)) kept += run.length;
  return {lines.size(Side::old_side) - kept, lines.size(Side::new_side) - kept};
}

}  // namespace

// The file's own changes may be more: they keep blocks whole, where a plain diff keeps any brace.
LineCounts count_numstat(const FileDiff& file, const Sequences& sequences,
                         const DiffOptions& options) {
  const LineCounts own = lines_of_changes(file);
  const bool ignores_some =
      std::ranges::count(file.changes, ChangeKind::ignored, &Change::kind) > 0;
  if (asks_for_patch(options) || ignores_some ||
      file.old_text.encoding() != file.new_text.encoding()) {
    return own;
  }
  // With very many changes on both sides, neither git nor `match_in_order` searches to the end, and
  // a second guess is not worth its time.
  constexpr std::uint64_t most_searched = 20'000;
  const std::uint64_t fewer = std::min(own.deleted, own.inserted);
  if (fewer > most_searched && file.conversions.empty()) return own;
  if (options.unit != Unit::line || !file.conversions.empty())
    return unmatched_in_order(stored_lines(file, options.ignore_space).sequences);
  // With a side that has no changes, no diff is shorter.
  return fewer == 0 ? own : unmatched_in_order(sequences);
}

std::vector<Sides<LineSpan>> lines_kept_by_git(const FileDiff& file, IgnoreSpace ignore) {
  const auto [window, sequences] = stored_lines(file, ignore);
  std::vector<Sides<LineSpan>> kept = {{{0, window.old_side.begin}, {0, window.new_side.begin}}};
  for (const Run run : match_in_order(sequences)) {
    const Sides<LineIndex> first = {window.old_side.begin + run.old_begin,
                                    window.new_side.begin + run.new_begin};
    kept.push_back({{first.old_side, first.old_side + run.length},
                    {first.new_side, first.new_side + run.length}});
  }
  kept.push_back({{window.old_side.end, file.old_text.line_count()},
                  {window.new_side.end, file.new_text.line_count()}});
  return kept;
}

}  // namespace swapdiff
