#include "folds/unfolded.h"

#include <algorithm>
#include <utility>

#include "document/ignore_space.h"
#include "folds/exact_changes.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

bool ends_before(const Change& change, const Stretch& stretch) {
  return change.old_region.bytes.end <= stretch.old_region.bytes.begin &&
         change.new_region.bytes.end <= stretch.new_region.bytes.begin;
}

bool starts_after(const Change& change, const Stretch& stretch) {
  return change.old_region.bytes.begin >= stretch.old_region.bytes.end &&
         change.new_region.bytes.begin >= stretch.new_region.bytes.end;
}

}  // namespace

std::vector<Change> outside(std::span<const Stretch> stretches, Sides<const Text*> texts,
                            std::span<const Change> changes) {
  std::vector<Change> rest;
  rest.reserve(changes.size());
  const auto part = [&](Change change, Sides<ByteSpan> limits) {
    const auto clamped = [&](Side side) {
      const ByteSpan bytes = region_of(change, side).bytes;
      return texts[side]->region(ByteSpan{std::clamp(limits[side].begin, bytes.begin, bytes.end),
                                          std::clamp(limits[side].end, bytes.begin, bytes.end)});
    };
    return Change{clamped(Side::old_side), clamped(Side::new_side), change.kind};
  };
  const auto keep = [&](const Change& change) {
    if (!change.old_region.empty() || !change.new_region.empty()) rest.push_back(change);
  };
  constexpr auto end = static_cast<ByteOffset>(Text::max_size);
  for (Change change : changes) {
    for (; !stretches.empty() && !ends_before(change, stretches.front());
         stretches = stretches.subspan(1)) {
      const Stretch& stretch = stretches.front();
      if (starts_after(change, stretch)) continue;
      keep(
          part(change, {{0, stretch.old_region.bytes.begin}, {0, stretch.new_region.bytes.begin}}));
      change =
          part(change, {{stretch.old_region.bytes.end, end}, {stretch.new_region.bytes.end, end}});
      if (change.old_region.empty() && change.new_region.empty()) break;
    }
    keep(change);
  }
  return rest;
}

std::vector<Change> changes_to_draw(const Report& report, Sides<const Text*> texts,
                                    Sides<ByteSpan> bounds, std::span<const Change> changes,
                                    std::span<const Stretch> stretches) {
  std::vector<Change> kept = outside(stretches, texts, changes);
  if (report.unit == Unit::line) return kept;
  std::vector<Change> exact;
  auto next = kept.cbegin();
  const auto add = [&](Sides<ByteSpan> between, auto end) {
    const std::vector<Change> more =
        exact_changes(report, texts, between, {std::exchange(next, end), end});
    exact.insert(exact.end(), more.begin(), more.end());
  };
  for (const Stretch& stretch : stretches) {
    add({{std::exchange(bounds.old_side.begin, stretch.old_region.bytes.end),
          stretch.old_region.bytes.begin},
         {std::exchange(bounds.new_side.begin, stretch.new_region.bytes.end),
          stretch.new_region.bytes.begin}},
        std::find_if_not(next, kept.cend(),
                         [&](const Change& change) { return ends_before(change, stretch); }));
  }
  add(bounds, kept.cend());
  return exact;
}

std::span<const ReplacedWords> replaced_in(const std::vector<ReplacedWords>& all, ByteSpan bytes) {
  const auto first = std::ranges::partition_point(
      all, [&](const ReplacedWords& words) { return words.bytes.end <= bytes.begin; });
  return {first, std::find_if(first, all.end(), [&](const ReplacedWords& words) {
            return words.bytes.begin >= bytes.end;
          })};
}

Sides<LineSpan> unpaired_lines(Sides<const Text*> texts, Sides<LineSpan> lines) {
  auto& [olds, news] = lines;
  const auto pair_up = [&](LineIndex old_line, LineIndex new_line) {
    return !lines.old_side.empty() && !lines.new_side.empty() &&
           same_line(texts.old_side->line(old_line), texts.new_side->line(new_line),
                     IgnoreSpace::all);
  };
  while (pair_up(olds.begin, news.begin)) ++olds.begin, ++news.begin;
  while (pair_up(olds.end - 1, news.end - 1)) --olds.end, --news.end;
  return lines;
}

}  // namespace swapdiff
