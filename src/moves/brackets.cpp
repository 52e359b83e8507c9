#include "moves/brackets.h"

#include "moves/cuts.h"
#include "moves/draft_end.h"
#include "moves/likeness.h"

namespace swapdiff {
namespace {

/// Positive where a text leaves brackets open towards that end.
int openness(const DraftEnd& end, SymbolSpan span) {
  return bracket_balance(end.tokens().old_side->str(span)) * static_cast<int>(end.direction());
}

/// Whether each token is free, or paired with one that would only join a change beside it.
bool can_be_spared(const DraftEnd& end, Sides<Position> at) {
  return end.is_free_on_either_side(at) || std::ranges::all_of(both_sides, [&](Side side) {
           const SymbolSpan partner = only(end.pairing(side).partner(side, at[side]));
           return end.pairing(side).is_free(opposite(side),
                                            beyond(partner, opposite(end.direction())));
         });
}

void take_own_brackets(const DraftEnd& end) {
  std::optional<int> open;
  for (Sides<Position> at = end.next(); end.is_unclaimed(at); at = end.next()) {
    if (end.letters_at(at) > 0 || !can_be_spared(end, at)) return;
    if (!continue_block(end.tokens(), at, end.is_reindented())) return;
    const int change = openness(end, only(at.old_side));
    const bool blank_after_own_brace =
        open && end.direction() == Direction::forward && end.tokens().old_side->blank(at.old_side);
    if (!blank_after_own_brace) {
      if (change >= 0) return;
      if (!open) open = openness(end, end.draft().span.old_side);
      if (*open <= 0) return;
      *open += change;
    }
    end.take_equal_pair();
  }
}

// A brace that starts a move closes the function before it, and a "/*" that ends one opens the
// next. Where that neighbour is a change too, the line reads better as part of it.
void give_up_neighbours_brackets(const DraftEnd& end) {
  if (!end.is_free_on_either_side(end.next())) return;
  Sides<SymbolSpan> rest = end.draft().span;
  Position foreign = 0;
  const bool changes_on_both_sides = std::ranges::all_of(
      both_sides, [&](Side side) { return end.pairing(side).is_free(side, end.next()[side]); });
  for (Position count = 1; rest.old_side.size() > 1 && rest.new_side.size() > 1; ++count) {
    const Sides<Position> last = {edge(rest.old_side, end.direction()),
                                  edge(rest.new_side, end.direction())};
    if (end.letters_at(last) > 0 || !alike(end.tokens(), last)) break;
    const bool blank_before_start = (foreign > 0 || changes_on_both_sides) &&
                                    end.direction() == Direction::backward &&
                                    end.tokens().old_side->blank(last.old_side);
    if (openness(end, only(last.old_side)) > 0 || blank_before_start) foreign = count;
    for (const Side side : both_sides) rest[side] = shrunk(rest[side], end.direction());
  }
  // An opening brace belongs to the header above it.
  const std::string_view last =
      end.tokens().old_side->bare(edge(end.draft().span.old_side, end.direction()));
  if (end.direction() == Direction::forward && foreign == 1 && last == "{") return;
  for (; foreign > 0; --foreign) end.give_up_equal_pair();
}

}  // namespace

void balance_brackets(Draft& draft, Alignments& files) {
  for (const Direction direction : both_directions) {
    give_up_neighbours_brackets({draft, direction, files});
  }
  for (const Direction direction : both_directions) take_own_brackets({draft, direction, files});
}

}  // namespace swapdiff
