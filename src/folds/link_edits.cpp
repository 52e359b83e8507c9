#include "folds/link_edits.h"

#include <algorithm>
#include <map>

#include "document/characters.h"
#include "folds/exact_changes.h"
#include "folds/unfolded.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

/// The lines that an edit touches, which by word may hold unchanged text too.
Sides<LineSpan> lines_of(const Change& edit, Sides<const Text*> texts) {
  const bool ends_lines = is_whole_lines(*texts.old_side, edit.old_region.bytes) &&
                          is_whole_lines(*texts.new_side, edit.new_region.bytes);
  Sides<LineSpan> lines = {edit.old_region.lines, edit.new_region.lines};
  if (ends_lines) return lines;
  for (const Side side : both_sides) {
    lines[side].end = texts[side]->line_at(region_of(edit, side).bytes.end) + 1;
  }
  return lines;
}

std::vector<Sides<LineIndex>> unedited_lines(Sides<const Text*> texts, Sides<Region> ends,
                                             const std::vector<Change>& edits) {
  std::vector<Sides<LineIndex>> pairs;
  Sides<LineIndex> at = {ends.old_side.lines.begin, ends.new_side.lines.begin};
  const auto add_until = [&](LineIndex old_end, LineIndex new_end) {
    while (at.old_side < old_end && at.new_side < new_end)
      pairs.push_back({at.old_side++, at.new_side++});
  };
  for (const Change& edit : edits) {
    const Sides<LineSpan> lines = lines_of(edit, texts);
    add_until(lines.old_side.begin, lines.new_side.begin);
    at = {lines.old_side.end, lines.new_side.end};
  }
  add_until(ends.old_side.lines.end, ends.new_side.lines.end);
  return pairs;
}

IndentStep commonest_step(Sides<const Text*> texts, const std::vector<Sides<LineIndex>>& pairs) {
  std::map<IndentStep, std::size_t> counts;
  for (const auto [old_line, new_line] : pairs) {
    const std::string_view after = texts.new_side->line(new_line);
    const auto step = step_between(texts.old_side->line(old_line), after);
    if (step && !is_blank(after)) ++counts[*step];
  }
  IndentStep best;
  std::size_t most = counts[best];
  for (const auto& [step, count] : counts) {
    if (count <= most) continue;
    best = step;
    most = count;
  }
  return best;
}

/// The banner names one change of line ends or encoding, which is enough if it holds for every
/// line.
bool is_told_by_banner(const Change& edit, Sides<const Text*> texts) {
  return edit.kind == ChangeKind::form && std::ranges::all_of(both_sides, [&](Side side) {
           return texts[side]->line_ends() != LineEnds::mixed &&
                  !texts[side]->line_end(region_of(edit, side).lines.end - 1).empty();
         });
}

bool is_indented_as_usual(const Stretch& stretch, Sides<const Text*> texts, IndentStep step) {
  const LineSpan before = stretch.old_region.lines;
  const LineSpan after = stretch.new_region.lines;
  const LineIndex count = stretch.kind == StretchKind::replaced
                              ? after.size()
                              : std::min({1U, before.size(), after.size()});
  for (LineIndex k = 0; k < count; ++k) {
    if (!step.explains(texts.old_side->line(before.begin + k),
                       texts.new_side->line(after.begin + k)))
      return false;
  }
  return true;
}

}  // namespace

LinkEdits edits_to_show(const Report& report, const Move& move, Mechanical mechanical) {
  const Sides<const Text*> texts = {&report.file(move.from.file).old_text,
                                    &report.file(move.to.file).new_text};
  const Sides<Region> ends = drawn_ends(report, move);
  const Sides<ByteSpan> bytes = {ends.old_side.bytes, ends.new_side.bytes};
  if (texts.old_side->str(bytes.old_side) == texts.new_side->str(bytes.new_side)) return {};

  const std::span<const Change> all = marked_changes(move.edits, move.reading);
  LinkEdits edits = {{}, changes_to_draw(report, texts, bytes, all, {})};
  if (!has_whole_ends(report, move)) return edits;
  const auto is_told = [&](const Change& edit) {
    return edit.kind == ChangeKind::indentation || is_told_by_banner(edit, texts);
  };
  std::erase_if(edits.changes, is_told);
  std::vector<Sides<LineIndex>> pairs = unedited_lines(texts, ends, edits.changes);
  edits.usual_step = commonest_step(texts, pairs);
  if (mechanical == Mechanical::folded) {
    std::ranges::copy_if(move.reading.mechanical, std::back_inserter(edits.stretches),
                         [&](const Stretch& stretch) {
                           return is_indented_as_usual(stretch, texts, edits.usual_step);
                         });
  }
  if (!edits.stretches.empty()) {
    edits.changes = changes_to_draw(report, texts, bytes, all, edits.stretches);
    std::erase_if(edits.changes, is_told);
    std::erase_if(pairs, [&](Sides<LineIndex> line) {
      const auto around = std::ranges::partition_point(
          edits.stretches,
          [&](const Stretch& stretch) { return stretch.new_region.lines.end <= line.new_side; });
      return around != edits.stretches.end() && around->new_region.lines.contains(line.new_side);
    });
  }
  if (report.ignore_space >= IgnoreSpace::amount) return edits;
  for (const auto [old_line, new_line] : pairs) {
    const std::string_view before = texts.old_side->line(old_line);
    const std::string_view after = texts.new_side->line(new_line);
    if (is_blank(after) ? before == after : edits.usual_step.explains(before, after)) continue;
    edits.changes.push_back({texts.old_side->region(LineSpan{old_line, old_line + 1}),
                             texts.new_side->region(LineSpan{new_line, new_line + 1}),
                             ChangeKind::indentation});
  }
  std::ranges::stable_sort(edits.changes, {}, [](const Change& edit) {
    return std::pair(edit.old_region.bytes.begin, edit.new_region.bytes.begin);
  });
  return edits;
}

}  // namespace swapdiff
