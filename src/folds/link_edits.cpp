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

std::vector<Change> drawn_edits(const Report& report, const Move& link,
                                std::span<const Stretch> folds) {
  const Sides<Region> ends = drawn_ends(report, link);
  return changes_to_draw(report, texts_of(documents_of(report, link)),
                         {ends.old_side.bytes, ends.new_side.bytes},
                         marked_changes(link.edits, link.reading), folds);
}

/// The edits of a link whose ends are whole lines, without those that its banner tells.
std::vector<Change> untold_edits(const Report& report, const Move& link, bool is_copy,
                                 std::span<const Stretch> folds) {
  const Sides<const Text*> texts = texts_of(documents_of(report, link));
  std::vector<Change> edits = drawn_edits(report, link, folds);
  std::erase_if(edits, [&](const Change& edit) {
    return edit.kind == ChangeKind::indentation || is_told_by_banner(edit, texts);
  });
  if (!is_copy || report.unit == Unit::line) return edits;
  return as_whole_lines(edits, texts, drawn_ends(report, link));
}

void find_step_and_folds(const Report& report, const Move& link, LinkEdits& edits) {
  const Documents documents = documents_of(report, link);
  edits.usual_step =
      commonest_step(texts_of(documents),
                     unedited_lines(report, link, untold_edits(report, link, edits.is_copy, {})));
  std::ranges::copy_if(
      link.reading.mechanical, std::back_inserter(edits.folds),
      [&](const Stretch& fold) { return shifts_with_block(documents, fold, edits.usual_step); });
}

void describe_edits(const Report& report, Move& link, bool is_copy) {
  const auto edits = std::make_shared<LinkEdits>();
  link.reading.link_edits = edits;
  edits->is_verbatim = false;
  edits->is_copy = is_copy;
  count_edits(link, texts_of(documents_of(report, link)), report.unit, *edits);
  if (has_whole_ends(report, link)) find_step_and_folds(report, link, *edits);
  for (const Change& edit : edits_to_show(report, link, {})) {
    for (const Side side : both_sides) edits->differing[side] += region_of(edit, side).lines.size();
    edits->is_reindented_in_places |= edit.kind == ChangeKind::indentation;
    edits->changes_white_space |= edit.kind == ChangeKind::whitespace;
  }
}

}  // namespace

void add_link_edits(Report& report, unsigned jobs) {
  parallel_for(jobs, report.moves.size() + report.copies.size(), [&](std::size_t index) {
    const bool is_copy = index >= report.moves.size();
    Move& link = is_copy ? report.copies[index - report.moves.size()] : report.moves[index];
    const Sides<Region> ends = drawn_ends(report, link);
    if (report.file(link.from.file).old_text.str(ends.old_side.bytes) !=
        report.file(link.to.file).new_text.str(ends.new_side.bytes)) {
      describe_edits(report, link, is_copy);
    }
  });
}

const LinkEdits& link_edits(const Move& link) {
  static const LinkEdits none;
  return link.reading.link_edits ? *link.reading.link_edits : none;
}

std::vector<Change> exact_edits(const Report& report, const Move& link) {
  return link_edits(link).is_verbatim ? std::vector<Change>() : drawn_edits(report, link, {});
}

std::vector<Change> edits_to_show(const Report& report, const Move& link,
                                  std::span<const Stretch> folds) {
  const LinkEdits& facts = link_edits(link);
  if (facts.is_verbatim || !has_whole_ends(report, link)) return exact_edits(report, link);
  const std::vector<Change> all = untold_edits(report, link, facts.is_copy, {});
  std::vector<Change> edits =
      folds.empty() ? all : untold_edits(report, link, facts.is_copy, folds);
  if (report.ignore_space >= IgnoreSpace::amount) return edits;

  const Documents documents = documents_of(report, link);
  for (const Sides<LineIndex> line : unedited_lines(report, link, all)) {
    while (!folds.empty() && folds.front().new_region.lines.end <= line.new_side)
      folds = folds.subspan(1);
    const bool is_folded = !folds.empty() && folds.front().new_region.lines.contains(line.new_side);
    if (is_folded || shifts_with_block(documents, line, facts.usual_step)) continue;
    const auto whole = [&](Side side) {
      return documents[side]->text().region(LineSpan{line[side], line[side] + 1});
    };
    edits.push_back({whole(Side::old_side), whole(Side::new_side), ChangeKind::indentation});
  }
  sort_by_place(edits);
  return edits;
}

std::vector<Sides<LineIndex>> unedited_lines(const Report& report, const Move& link,
                                             std::span<const Change> edits) {
  const Sides<Region> ends = drawn_ends(report, link);
  std::vector<Sides<LineIndex>> pairs;
  Sides<LineIndex> at = {ends.old_side.lines.begin, ends.new_side.lines.begin};
  const auto add_until = [&](LineIndex old_end, LineIndex new_end) {
    while (at.old_side < old_end && at.new_side < new_end)
      pairs.push_back({at.old_side++, at.new_side++});
  };
  for (const Change& edit : edits) {
    const Sides<LineSpan> lines = lines_of(edit, texts_of(documents_of(report, link)));
    add_until(lines.old_side.begin, lines.new_side.begin);
    at = {lines.old_side.end, lines.new_side.end};
  }
  add_until(ends.old_side.lines.end, ends.new_side.lines.end);
  return pairs;
}

}  // namespace swapdiff
