#include "folds/link_edits.h"

#include <algorithm>
#include <map>
#include <memory>

#include "document/characters.h"
#include "folds/exact_changes.h"
#include "folds/layout.h"
#include "folds/unfolded.h"
#include "report/queries.h"
#include "support/parallel.h"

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

/// Whether the banner's step tells all about a line's indentation. In a string it does not, and
/// wherever the lexer is unsure a line may be in one.
bool shifts_with_block(Documents documents, Sides<LineIndex> line, IndentStep step) {
  const std::string_view before = documents.old_side->text().line(line.old_side);
  const std::string_view after = documents.new_side->text().line(line.new_side);
  if (is_blank(after)) return before == after;
  return step.explains(before, after) && (leading_space(before) == leading_space(after) ||
                                          std::ranges::all_of(both_sides, [&](Side side) {
                                            return may_shift(*documents[side], line[side]);
                                          }));
}

bool shifts_with_block(Documents documents, const Stretch& stretch, IndentStep step) {
  const LineSpan before = stretch.old_region.lines;
  const LineSpan after = stretch.new_region.lines;
  const LineIndex count = stretch.kind == StretchKind::replaced
                              ? after.size()
                              : std::min({1U, before.size(), after.size()});
  for (LineIndex k = 0; k < count; ++k) {
    if (!shifts_with_block(documents, Sides<LineIndex>{before.begin + k, after.begin + k}, step))
      return false;
  }
  return true;
}

void sort_by_place(std::vector<Change>& edits) {
  std::ranges::stable_sort(edits, {}, [](const Change& edit) {
    return std::pair(edit.old_region.bytes.begin, edit.new_region.bytes.begin);
  });
}

std::vector<Change> as_whole_lines(const std::vector<Change>& edits, Sides<const Text*> texts,
                                   Sides<Region> ends) {
  std::vector<Change> whole;
  for (const Change& edit : edits) {
    Sides<LineSpan> lines = lines_of(edit, texts);
    const bool joins = !whole.empty() && std::ranges::any_of(both_sides, [&](Side side) {
      return lines[side].begin < region_of(whole.back(), side).lines.end;
    });
    for (const Side side : both_sides) {
      lines[side].end = std::min(lines[side].end, ends[side].lines.end);
      lines[side].begin = std::min(lines[side].begin, lines[side].end);
      if (joins) lines[side].begin = region_of(whole.back(), side).lines.begin;
    }
    if (joins) whole.pop_back();
    whole.push_back(
        {texts.old_side->region(lines.old_side), texts.new_side->region(lines.new_side)});
  }
  return whole;
}

void count_edits(const Move& link, Sides<const Text*> texts, Unit unit, LinkEdits& counts) {
  std::vector<Stretch> layout = link.reading.mechanical;
  std::erase_if(layout, [](const Stretch& each) { return each.kind != StretchKind::layout; });
  for (const Change& edit : outside(layout, texts, link.edits)) {
    if (edit.kind != ChangeKind::content) continue;
    const std::uint32_t paired =
        std::min(edit.old_region.lines.size(), edit.new_region.lines.size());
    counts.edited += unit == Unit::word ? 1 : paired;
    for (const Side side : both_sides)
      counts.surplus[side] += unit == Unit::word ? 0 : region_of(edit, side).lines.size() - paired;
  }
}

LinkEdits find_edits(const Report& report, const Move& link, bool is_copy) {
  const Documents documents = documents_of(report, link);
  const Sides<const Text*> texts = texts_of(documents);
  const Sides<Region> ends = drawn_ends(report, link);
  const Sides<ByteSpan> bytes = {ends.old_side.bytes, ends.new_side.bytes};
  const std::span<const Change> marked = marked_changes(link.edits, link.reading);
  LinkEdits edits;
  edits.is_verbatim = false;
  count_edits(link, texts, report.unit, edits);
  edits.all = changes_to_draw(report, texts, bytes, marked, {});
  if (report.unit == Unit::word) edits.exact = edits.all;
  if (!has_whole_ends(report, link)) {
    edits.unfolded = edits.all;
    return edits;
  }

  const auto is_told = [&](const Change& edit) {
    return edit.kind == ChangeKind::indentation || is_told_by_banner(edit, texts);
  };
  std::erase_if(edits.all, is_told);
  if (is_copy && report.unit == Unit::word) edits.all = as_whole_lines(edits.all, texts, ends);
  const std::vector<Sides<LineIndex>> pairs = unedited_lines(texts, ends, edits.all);
  edits.usual_step = commonest_step(texts, pairs);
  std::ranges::copy_if(
      link.reading.mechanical, std::back_inserter(edits.folds),
      [&](const Stretch& fold) { return shifts_with_block(documents, fold, edits.usual_step); });
  edits.unfolded =
      edits.folds.empty() ? edits.all : changes_to_draw(report, texts, bytes, marked, edits.folds);
  std::erase_if(edits.unfolded, is_told);
  if (report.ignore_space >= IgnoreSpace::amount) return edits;

  auto fold = edits.folds.begin();
  for (const auto [old_line, new_line] : pairs) {
    if (shifts_with_block(documents, Sides<LineIndex>{old_line, new_line}, edits.usual_step))
      continue;
    edits.all.push_back({texts.old_side->region(LineSpan{old_line, old_line + 1}),
                         texts.new_side->region(LineSpan{new_line, new_line + 1}),
                         ChangeKind::indentation});
    while (fold != edits.folds.end() && fold->new_region.lines.end <= new_line) ++fold;
    if (fold == edits.folds.end() || !fold->new_region.lines.contains(new_line))
      edits.unfolded.push_back(edits.all.back());
  }
  sort_by_place(edits.all);
  sort_by_place(edits.unfolded);
  return edits;
}

}  // namespace

void add_link_edits(Report& report, unsigned jobs) {
  parallel_for(jobs, report.moves.size() + report.copies.size(), [&](std::size_t index) {
    const bool is_copy = index >= report.moves.size();
    Move& link = is_copy ? report.copies[index - report.moves.size()] : report.moves[index];
    const Sides<Region> ends = drawn_ends(report, link);
    if (report.file(link.from.file).old_text.str(ends.old_side.bytes) !=
        report.file(link.to.file).new_text.str(ends.new_side.bytes)) {
      link.reading.link_edits =
          std::make_shared<const LinkEdits>(find_edits(report, link, is_copy));
    }
  });
}

std::uint32_t differing_lines(const Copy& copy) {
  std::uint32_t count = 0;
  for (const Change& edit : link_edits(copy).all)
    count += region_of(edit, own_side(copy)).lines.size();
  return count;
}

const LinkEdits& link_edits(const Move& link) {
  static const LinkEdits none;
  return link.reading.link_edits ? *link.reading.link_edits : none;
}

}  // namespace swapdiff
