#include "moves/draft_end.h"

#include "moves/likeness.h"

namespace swapdiff {
namespace {

constexpr Position search_reach = 64;

}  // namespace

bool DraftEnd::is_unclaimed(Sides<Position> at) const {
  return std::ranges::all_of(both_sides, [&](Side side) {
    return pairing(side).is_free(side, at[side]) || pairing(side).is_paired(side, at[side]);
  });
}

bool DraftEnd::is_free_on_either_side(Sides<Position> at) const {
  return std::ranges::any_of(both_sides,
                             [&](Side side) { return pairing(side).is_free(side, at[side]); });
}

bool DraftEnd::is_reindented() const {
  Sides<SymbolSpan> rest = draft_.span;
  while (!rest.old_side.empty() && !rest.new_side.empty()) {
    const Sides<Position> last = {edge(rest.old_side, direction_), edge(rest.new_side, direction_)};
    if (tokens().old_side->has_letters(last.old_side)) {
      return indentation(tokens().old_side->str(last.old_side)) !=
             indentation(tokens().new_side->str(last.new_side));
    }
    rest = {shrunk(rest.old_side, direction_), shrunk(rest.new_side, direction_)};
  }
  return false;
}

// Any free, equal token keeps the pairs in order as long as no other pair lies in between. The one
// furthest behind the draft leaves the most room for the stand-ins that may follow.
std::optional<Position> DraftEnd::stand_in_for(Side side, Position at) const {
  const Pairing& pairs = pairing(side);
  if (!pairs.is_paired(side, at)) return std::nullopt;
  const Sides<std::vector<Symbol>>& symbols = files_[draft_.file[side]].sequences.symbols;
  // The two differ where the pair was reindented.
  const auto fits = [&](Position other) {
    return symbols[side][other] == symbols[side][at] ||
           symbols[side][other] == symbols[opposite(side)][pairs.partner(side, at)];
  };
  std::optional<Position> found;
  for (Position skip = 0; skip < search_reach; ++skip) {
    const Position behind = beyond(draft_.span[side], opposite(direction_), skip);
    if (behind >= pairs.size(side) || pairs.is_paired(side, behind)) break;
    if (pairs.is_free(side, behind) && fits(behind)) found = behind;
  }
  for (Position skip = 0; !found && skip < search_reach; ++skip) {
    const Position ahead = beyond(only(at), direction_, skip);
    if (!pairs.is_free(side, ahead)) break;
    if (fits(ahead)) found = ahead;
  }
  return found;
}

void DraftEnd::take(Side side) const {
  const Position at = beyond(draft_.span[side], direction_);
  if (const std::optional<Position> stand_in = stand_in_for(side, at)) {
    pairing(side).hand_over(side, at, *stand_in);
  }
  pairing(side).set_aside(side, only(at));
  draft_.span[side] = grown(draft_.span[side], direction_);
}

void DraftEnd::take_equal_pair() const {
  draft_.shared += letters_at(next());
  for (const Side side : both_sides) take(side);
}

void DraftEnd::give_up_equal_pair() const {
  const Letters letters = tokens().old_side->letters(only(edge(draft_.span.old_side, direction_)));
  draft_.shared -= std::min(letters, draft_.shared);
  for (const Side side : both_sides) {
    pairing(side).release(side, only(edge(draft_.span[side], direction_)));
    draft_.span[side] = shrunk(draft_.span[side], direction_);
  }
}

}  // namespace swapdiff
