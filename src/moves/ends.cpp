#include "moves/ends.h"

#include <algorithm>

#include "document/shared_ends.h"
#include "match/runs.h"
#include "tuning.h"

namespace swapdiff {
namespace {

Points cost_of_cut(const Cut& cut, Surroundings surroundings, bool tears) {
  // Where the author cut, the outline only decides between places that are otherwise equal.
  const Points taste = (tears ? per_letter : 0) + (cut.boundary == Boundary::major ? 0 : 1);
  if (surroundings == Surroundings::alone) return taste;
  const bool parts_changes =
      surroundings == Surroundings::embedded && cut.boundary >= Boundary::paragraph;
  const Points parting =
      cut.boundary == Boundary::paragraph ? tuning::cut_at_blank_line : tuning::cut_in_changes;
  return taste + (tears ? tuning::torn_block : 0) + (parts_changes ? parting : 0);
}

/// A link may lie in a string or in a list of arguments, but does not start in one and go on past
/// its end. `leaves_string` says that the link's other end lies in no string.
Points cost_of_start(const Cut& cut, Surroundings surroundings, int depth, bool leaves_string) {
  const bool starts_midway = cut.inside == Inside::string
                                 ? leaves_string
                                 : cut.inside == Inside::statement && cut.depth > depth;
  const Points midway = surroundings == Surroundings::alone ? per_letter : tuning::start_midway;
  return cost_of_cut(cut, surroundings, cut.tears_start(depth)) + (starts_midway ? midway : 0);
}

Position overhang_of(const FileSide& here, Position cut, Position seed, Direction inward,
                     bool is_exact) {
  const Position limit =
      std::min(std::max(cut, seed) - std::min(cut, seed), tuning::longest_overhang);
  Position count = 0;
  const auto is_kept = [&](Position at) {
    const EditInPlace* edit = here.edit_at(at);
    return here.use(at) == Use::kept || (is_exact && edit != nullptr && edit->percent == 100);
  };
  while (count < limit && is_kept(beyond({cut, cut}, inward, count))) ++count;
  return count;
}

/// The next lines with letters, if they and any brackets before them are the same, and changed.
std::optional<Sides<Position>> equal_lines_beyond(const Sides<FileSide>& sides, const Seed& seed,
                                                  Sides<Position> cut, Direction direction) {
  const Sides<const Units*> units = {sides.old_side.units, sides.new_side.units};
  Sides<Position> next = {unit_after(cut.old_side, direction), unit_after(cut.new_side, direction)};
  for (;; next = {stepped(next.old_side, direction), stepped(next.new_side, direction)}) {
    for (const Side side : both_sides) {
      Position& at = next[side];
      while (at < units[side]->size() && units[side]->blank(at)) at = stepped(at, direction);
      const Use use = sides[side].use(at);
      const bool is_own = use == Use::reordered && span_of(seed.run, side).contains(at);
      if (at >= units[side]->size() || use == Use::taken) return std::nullopt;
      if (!units[side]->has_letters(at)) continue;
      if ((use != Use::changed && !is_own) || sides[side].edit_at(at) != nullptr)
        return std::nullopt;
    }
    if (!alike(units, next)) return std::nullopt;
    if (units.old_side->has_letters(next.old_side)) return next;
  }
}

/// Whether a move must not end here, because equal lines follow at both ends that could be no move
/// of their own: they are in the same paragraph, or unique, or the last few of their change.
bool leaves_own_lines(const Sides<FileSide>& sides, const Seed& seed, Sides<Position> cut,
                      Direction direction) {
  const FileSide& old = sides.old_side;
  if (seed.copy || !old.units->by_line()) return false;
  const std::optional<Sides<Position>> first = equal_lines_beyond(sides, seed, cut, direction);
  if (!first) return false;
  const Position boundary = first->old_side + (direction == Direction::forward ? 0 : 1);
  if (old.coverage->has_twin(old.side, first->old_side) ||
      old.cut_before(boundary).boundary >= Boundary::line)
    return true;
  Sides<Position> next = *first;
  for (Position count = 0; count < tuning::longest_scrap; ++count) {
    for (const Side side : both_sides) {
      next[side] = stepped(next[side], direction);
      if (sides[side].use(next[side]) == Use::kept) return true;
    }
    if (!alike({old.units, sides.new_side.units}, next)) break;
  }
  return false;
}

/// The score that an end adds to a link that is as shallow as `depth`.
Points promise_of(const End& end, Direction direction, Sides<int> depth, bool trusts_overhang) {
  Points promise = end.extension.sums.net();
  for (const Side side : both_sides) {
    const Cut& cut = end.cut[side];
    const Surroundings surroundings =
        trusts_overhang && end.overhang[side] > 0 ? Surroundings::alone : end.surroundings[side];
    promise -= direction == Direction::forward
                   ? cost_of_cut(cut, surroundings, cut.tears_end(depth[side]))
                   : cost_of_start(cut, surroundings, depth[side], !trusts_overhang);
  }
  return promise;
}

/// Units that can take the place of some that a link takes.
struct StandIns {
  Points refund = 0;
  /// The cut past them, if there is one for each unit.
  std::optional<Position> cut;
  /// Whether they follow each other, and none is edited.
  bool are_same = false;
};

/// Blocks often start or end as their neighbours do, so the first pairing may keep the wrong line:
///
///    /**           The moved block needs the first "/**", which is kept. The second one, past
///   - * Moves.     its end, can stand in for that. `count` is how many such lines or words the
///   - */           link takes at the end that lies opposite to `onward`.
///   -/**
StandIns find_stand_ins(const FileSide& here, SymbolSpan span, Position count, Direction onward) {
  const Units& units = *here.units;
  StandIns found = {0, onward == Direction::forward ? span.end : span.begin, true};
  bool in_a_row = true;
  Position spare = beyond(span, onward);
  for (Position at = edge(span, opposite(onward)); count > 0; at = stepped(at, onward), --count) {
    if (units.blank(at)) continue;
    std::size_t shared = 0;
    for (Position tried = 0;; spare = stepped(spare, onward), ++tried) {
      if (spare >= units.size() || tried == tuning::longest_overhang)
        return {found.refund, std::nullopt};
      if (units.blank(spare)) continue;
      if (here.use(spare) == Use::kept || here.use(spare) == Use::taken)
        return {found.refund, std::nullopt};
      const auto [prefix, suffix] = shared_ends(units.bare(spare), units.bare(at));
      shared = prefix + suffix;
      if (units.bare(spare) == units.bare(at)) break;
      found.are_same = false;
      if (in_a_row && units.by_line() && shared >= tuning::recognisable_line &&
          2 * shared > units.bare(spare).size())
        break;
      in_a_row = false;
    }
    found.refund += forfeit_of_kept(here, at) * static_cast<Points>(shared) /
                    std::max(std::ssize(units.bare(at)), std::ssize(units.bare(spare)));
    if (in_a_row) found.cut = onward == Direction::forward ? spare + 1 : spare;
    spare = stepped(spare, onward);
  }
  return found;
}

}  // namespace

std::vector<End> promising_ends(const Sides<FileSide>& sides, const Seed& seed,
                                const std::vector<Extension>& extensions, Direction direction) {
  std::vector<End> ends;
  ends.reserve(extensions.size());
  Sides<int> shallowest = Extension().least_depth;
  for (const Extension& extension : extensions) {
    if (leaves_own_lines(sides, seed, extension.cut, direction)) continue;
    End& end =
        ends.emplace_back(End{extension, {}, {Surroundings::replaced, Surroundings::replaced}, {}});
    for (const Side side : both_sides) {
      const FileSide& here = sides[side];
      end.cut[side] = here.cut_before(extension.cut[side]);
      shallowest[side] = std::min(shallowest[side], extension.least_depth[side]);
      if (here.is_model) continue;
      end.overhang[side] = overhang_of(here, extension.cut[side], seed.at[side],
                                       opposite(direction), extension.sums.differing == 0);
      const Position last = unit_after(extension.cut[side], opposite(direction));
      if (end.overhang[side] == 0 || here.use(last) != Use::kept)
        end.surroundings[side] = here.coverage->surroundings(side, extension.cut[side], direction);
    }
  }
  if (std::ssize(ends) <= 2 * tuning::ends_of_each_kind) return ends;

  // What an end is worth depends on the link's other end, which is not known yet. So three kinds
  // are kept: those just past the best, which may find stand-ins, the best if the link is no
  // shallower elsewhere, and the best if it is.
  const auto past_best =
      std::ranges::max_element(ends, {}, [](const End& end) { return end.extension.sums.net(); }) +
      1;
  std::vector<End> kept(past_best,
                        past_best + std::min(tuning::ends_of_each_kind, ends.end() - past_best));
  for (const bool shallow : {false, true}) {
    for (End& end : ends) {
      end.promise =
          promise_of(end, direction, shallow ? shallowest : end.extension.least_depth, !shallow);
    }
    std::ranges::stable_sort(ends, std::greater(), &End::promise);
    kept.insert(kept.end(), ends.begin(), ends.begin() + tuning::ends_of_each_kind);
    ends.erase(ends.begin(), ends.begin() + tuning::ends_of_each_kind);
  }
  return kept;
}

CutFit fit_of(const Sides<FileSide>& sides, const End& start, const End& end) {
  CutFit fit;
  for (const Side side : both_sides) {
    const SymbolSpan span = {start.extension.cut[side], end.extension.cut[side]};
    Surroundings before = start.surroundings[side];
    Surroundings after = end.surroundings[side];
    const auto use_stand_ins = [&](Position overhang, Direction onward, Surroundings& here,
                                   Surroundings& there) {
      if (overhang == 0) return;
      const StandIns found = find_stand_ins(sides[side], span, overhang, onward);
      if (found.refund == 0 && overhang == 1 && sides[side].units->by_line()) {
        // The stand-in for one line may also lie just outside the same end.
        const SymbolSpan taken = onward == Direction::forward
                                     ? SymbolSpan{span.begin, span.begin + overhang}
                                     : SymbolSpan{span.end - overhang, span.end};
        const StandIns near = find_stand_ins(sides[side], taken, overhang, opposite(onward));
        if (near.cut) {
          fit.refund += near.refund;
          here = Surroundings::alone;
        }
      }
      // A copy that runs on into its neighbour would show unchanged lines as changed.
      if (sides[opposite(side)].is_model && !found.are_same) return;
      fit.refund += found.refund;
      if (!found.cut) return;
      here = Surroundings::alone;
      there = sides[side].coverage->surroundings(side, *found.cut, onward);
    };
    use_stand_ins(start.overhang[side], Direction::forward, before, after);
    use_stand_ins(end.overhang[side], Direction::backward, after, before);
    const int depth = std::min(start.extension.least_depth[side], end.extension.least_depth[side]);
    fit.cost +=
        cost_of_start(start.cut[side], before, depth, end.cut[side].inside != Inside::string) +
        cost_of_cut(end.cut[side], after, end.cut[side].tears_end(depth));
    fit.surroundings[side] = std::max(before, after);
    fit.ends_inside_block = fit.ends_inside_block || end.cut[side].tears_end(depth);
  }
  return fit;
}

}  // namespace swapdiff
