#include "report/describe_move.h"

#include "document/hash.h"
#include "match/gaps.h"
#include "report/change_list.h"
#include "report/names.h"

namespace swapdiff {
namespace {

std::vector<Run> common_runs(const Link& link, Sides<const Units*> units) {
  const Sides<SymbolSpan> span = link.span;
  Sides<Subsequence> hashes;
  for (const Side side : both_sides) {
    for (Position at = span[side].begin; at < span[side].end; ++at) {
      hashes[side].add(at, hash_text(units[side]->bare(at)));
    }
  }
  const WorkBudget budget = linear_budget(span.old_side.size() + span.new_side.size());
  return restore_positions(myers(hashes.old_side.symbols, hashes.new_side.symbols, budget).runs,
                           hashes);
}

std::vector<Change> edits_inside(const Link& link, Sides<const Units*> units,
                                 const DiffOptions& options) {
  const std::vector<Run> runs = common_runs(link, units);
  ChangeList list(units, nullptr, options);
  auto next_run = runs.begin();
  for_each_gap(runs, link.span, [&](Sides<SymbolSpan> gap) {
    list.add_unpaired(gap);
    if (next_run != runs.end()) list.add_paired(*next_run++);
  });
  return std::move(list).finish();
}

bool only_indentation_differs(const Link& link, Sides<const Units*> units) {
  const auto unindented = [&](Side side, Position k) {
    const std::string_view line = units[side]->str(link.span[side].begin + k);
    return line.substr(std::min(line.find_first_not_of(" \t\f\v"), line.size()));
  };
  if (link.span.old_side.size() != link.span.new_side.size()) return false;
  for (Position k = 0; k < link.span.old_side.size(); ++k) {
    if (unindented(Side::old_side, k) != unindented(Side::new_side, k)) return false;
  }
  return true;
}

}  // namespace

Move describe_move(const Link& link, const FileMatches& files, const DiffOptions& options) {
  const Sides<const Units*> units = units_of(link, files);
  const Text& new_text = units.new_side->text();
  Move move;
  move.from = {FileId{link.file.old_side}, units.old_side->region(link.span.old_side)};
  move.to = {FileId{link.file.new_side}, units.new_side->region(link.span.new_side)};
  const auto name = name_of_block(*files[link.file.new_side].documents.new_side, move.to.region);
  move.is_named = name.has_value();
  move.name = name ? *name : first_real_line(new_text, move.to.region);
  if (units.old_side->text().encoding() == new_text.encoding()) {
    if (units.old_side->str(link.span.old_side) == units.new_side->str(link.span.new_side)) {
      return move;
    }
    if (options.unit == Unit::line && only_indentation_differs(link, units)) {
      move.kind = MoveKind::reindented;
      return move;
    }
  }
  move.edits = edits_inside(link, units, options);
  if (!move.edits.empty()) move.kind = MoveKind::edited;
  return move;
}

}  // namespace swapdiff
