#include "match/stray_words.h"

#include <algorithm>

#include "tuning.h"

namespace swapdiff {
namespace {

bool is_stray(const FileMatch& file, Run before, Run run, Run after) {
  if (run.length > tuning::most_stray_words) return false;
  Sides<std::uint64_t> behind;
  Sides<std::uint64_t> ahead;
  for (const Side side : both_sides) {
    const SymbolSpan span = span_of(run, side);
    behind[side] = file.units[side].bytes({span_of(before, side).end, span.begin}).size();
    ahead[side] = file.units[side].bytes({span.end, span_of(after, side).begin}).size();
    // With changes on one side only, the run is all that the other has here, and it was kept.
    if (behind[side] + ahead[side] == 0) return false;
  }
  const std::uint64_t size = file.units.old_side.bytes(run.old_span()).size();
  return std::min(std::max(behind.old_side, behind.new_side),
                  std::max(ahead.old_side, ahead.new_side)) >=
         std::max(size * tuning::stray_factor, tuning::least_change_beside_stray);
}

}  // namespace

void release_stray_words(FileMatch& file, const std::vector<Run>& staying) {
  std::vector<Run> kept = {Run{}};
  const auto add = [&](Run next) {
    // Freeing one run makes the change beside the one before it larger.
    while (kept.size() > 1 && is_stray(file, kept[kept.size() - 2], kept.back(), next)) {
      file.pairing.release(Side::old_side, kept.back().old_span());
      kept.pop_back();
    }
    kept.push_back(next);
  };
  for (const Run run : staying) add(run);
  add({file.pairing.size(Side::old_side), file.pairing.size(Side::new_side), 0});
}

}  // namespace swapdiff
