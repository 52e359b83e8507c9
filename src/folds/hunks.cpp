#include "folds/hunks.h"

#include <algorithm>

#include "document/characters.h"

namespace swapdiff {
namespace {

bool is_in_place(const Change& change) {
  return !change.copy &&
         (change.kind == ChangeKind::content || change.kind == ChangeKind::indentation ||
          change.kind == ChangeKind::whitespace);
}

/// A formatter moves brackets from line to line, and a diff by line pairs some of them wrongly.
/// Returns how many changes it takes until both sides have had the same visible bytes, or 0.
std::size_t count_until_same_words(Sides<const Text*> texts, std::span<const Change> changes) {
  constexpr std::size_t most_changes = 50;
  constexpr LineIndex widest_gap = 5;
  Sides<ByteOffset> at = {changes.front().old_region.bytes.begin,
                          changes.front().new_region.bytes.begin};
  for (std::size_t index = 0; index < std::min(changes.size(), most_changes); ++index) {
    const Change& change = changes[index];
    if (!is_in_place(change) ||
        (index > 0 &&
         change.old_region.lines.begin > changes[index - 1].old_region.lines.end + widest_gap)) {
      return 0;
    }
    std::string_view before =
        trim_start(texts.old_side->str({at.old_side, change.old_region.bytes.end}));
    std::string_view after =
        trim_start(texts.new_side->str({at.new_side, change.new_region.bytes.end}));
    for (; !before.empty() && !after.empty();
         before = trim_start(before.substr(1)), after = trim_start(after.substr(1))) {
      if (before.front() != after.front()) return 0;
    }
    if (before.empty() && after.empty()) return index + 1;
    at = {change.old_region.bytes.end - static_cast<ByteOffset>(before.size()),
          change.new_region.bytes.end - static_cast<ByteOffset>(after.size())};
  }
  return 0;
}

std::vector<Hunk> hunks_by_line(Sides<const Text*> texts, std::span<const Change> changes) {
  std::vector<Hunk> hunks;
  const auto add = [&](std::span<const Change> some) {
    hunks.push_back({{{some.front().old_region.lines.begin, some.back().old_region.lines.end},
                      {some.front().new_region.lines.begin, some.back().new_region.lines.end}},
                     some,
                     some.size() > 1});
  };
  for (std::size_t index = 0, joint_end = 0; index < changes.size(); ++index) {
    const Change& change = changes[index];
    if (!is_in_place(change)) continue;
    if (index >= joint_end) {
      joint_end = index + count_until_same_words(texts, changes.subspan(index));
      if (joint_end > index + 1) add(changes.subspan(index, joint_end - index));
    }
    add(changes.subspan(index, 1));
  }
  return hunks;
}

/// The lines from that of the last word before some bytes to that of the first word after them.
LineSpan lines_around(const Text& text, ByteSpan bytes, ByteSpan bounds) {
  bytes = {std::clamp(bytes.begin, bounds.begin, bounds.end),
           std::clamp(bytes.end, bounds.begin, bounds.end)};
  const auto before =
      static_cast<ByteOffset>(trim_end(text.str({bounds.begin, bytes.begin})).size());
  const auto after = static_cast<ByteOffset>(trim_start(text.str({bytes.end, bounds.end})).size());
  const ByteOffset last = after > 0 ? bounds.end - after : std::max(bounds.end, 1U) - 1;
  return {text.line_at(bounds.begin + std::max(before, 1U) - 1),
          std::min(text.line_at(last) + 1, text.line_count())};
}

std::vector<Hunk> hunks_by_word(Sides<const Text*> texts, Sides<ByteSpan> bounds,
                                std::span<const Change> changes) {
  std::vector<Hunk> hunks;
  for (const Change& change : changes) {
    const Sides<LineSpan> lines = {
        lines_around(*texts.old_side, change.old_region.bytes, bounds.old_side),
        lines_around(*texts.new_side, change.new_region.bytes, bounds.new_side)};
    if (hunks.empty() || (lines.old_side.begin >= hunks.back().lines.old_side.end &&
                          lines.new_side.begin >= hunks.back().lines.new_side.end)) {
      hunks.push_back({lines, {&change, 1}});
      continue;
    }
    Hunk& hunk = hunks.back();
    hunk.changes = {hunk.changes.data(), hunk.changes.size() + 1};
    for (const Side side : both_sides)
      hunk.lines[side].end = std::max(hunk.lines[side].end, lines[side].end);
  }
  std::erase_if(hunks, [&](const Hunk& hunk) {
    const auto is_unfit = [&](Side side) {
      const ByteSpan all = texts[side]->region(hunk.lines[side]).bytes;
      return all.empty() ||
             !is_blank(texts[side]->str({all.begin, std::max(all.begin, bounds[side].begin)})) ||
             !is_blank(texts[side]->str({std::min(all.end, bounds[side].end), all.end}));
    };
    return !std::ranges::all_of(hunk.changes, is_in_place) ||
           std::ranges::any_of(both_sides, is_unfit);
  });
  return hunks;
}

}  // namespace

std::vector<Hunk> find_hunks(Unit unit, Sides<const Text*> texts, Sides<ByteSpan> bounds,
                             std::span<const Change> changes) {
  return unit == Unit::line ? hunks_by_line(texts, changes) : hunks_by_word(texts, bounds, changes);
}

}  // namespace swapdiff
