#include "moves/block_map.h"

#include "moves/draft_end.h"
#include "moves/likeness.h"

namespace swapdiff {
namespace {

Sides<Position> positions(const BlockEdge& edge, Direction direction, Position by) {
  return {edge.place.old_side.stepped(direction, by).at,
          edge.place.new_side.stepped(direction, by).at};
}

}  // namespace

BlockMap::BlockMap(std::vector<Draft>& drafts, Alignments& files) : drafts_(drafts), files_(files) {
  for (const Draft& draft : drafts) {
    for (const Side side : both_sides) label(draft, side, draft.span[side]);
  }
}

void BlockMap::label(const Draft& draft, Side side, SymbolSpan span) {
  files_[draft.file[side]].pairing.set_aside(side, span,
                                             static_cast<DraftIndex>(&draft - drafts_.data()));
}

std::optional<BlockEdge> BlockMap::edge_at(Side side, Place place, Direction direction) const {
  const Pairing& pairing = files_[place.file].pairing;
  const Side other = opposite(side);
  BlockEdge found;
  found.place[side] = place;
  if (pairing.is_paired(side, place.at)) {
    found.place[other] = {place.file, pairing.partner(side, place.at)};
    return found;
  }
  if (!pairing.is_aside(side, place.at)) return std::nullopt;
  found.draft = &drafts_[pairing.label(side, place.at)];
  found.place[other] = {found.draft->file[other], edge(found.draft->span[other], direction)};
  return found;
}

bool BlockMap::can_extend(const BlockEdge& edge, Direction direction, Position by) const {
  const Sides<const Tokens*> both = tokens(edge.place);
  const Sides<Position> at = positions(edge, direction, by);
  if (at.old_side >= both.old_side->size() || at.new_side >= both.new_side->size()) return false;
  if (!both.old_side->by_line() && edge.place.old_side.file == edge.place.new_side.file) {
    const Sides<std::vector<Symbol>>& symbols = files_[edge.place.old_side.file].sequences.symbols;
    return symbols.old_side[at.old_side] == symbols.new_side[at.new_side];
  }
  return alike(both, at) &&
         (equally_indented(both, at) ||
          (edge.draft != nullptr && DraftEnd(*edge.draft, direction, files_).is_reindented()));
}

bool BlockMap::can_retract(const BlockEdge& edge, Direction direction, Position by) const {
  const Sides<Position> at = positions(edge, opposite(direction), by - 1);
  if (edge.draft == nullptr) {
    const Pairing& pairing = files_[edge.place.old_side.file].pairing;
    return pairing.is_paired(Side::old_side, at.old_side) &&
           pairing.partner(Side::old_side, at.old_side) == at.new_side;
  }
  const Sides<SymbolSpan> span = edge.draft->span;
  return by < std::min(span.old_side.size(), span.new_side.size()) && alike(tokens(edge.place), at);
}

void BlockMap::extend(const BlockEdge& edge, Direction direction, Position by) {
  for (Position step = 1; step <= by; ++step) {
    const Sides<Position> at = positions(edge, direction, step);
    if (edge.draft == nullptr) {
      files_[edge.place.old_side.file].pairing.pair(Side::old_side, at.old_side, at.new_side);
    } else {
      DraftEnd(*edge.draft, direction, files_).take_equal_pair();
      for (const Side side : both_sides) label(*edge.draft, side, only(at[side]));
    }
  }
}

void BlockMap::retract(const BlockEdge& edge, Direction direction, Position by) {
  for (Position step = 0; step < by; ++step) {
    if (edge.draft == nullptr) {
      const Place place = edge.place.old_side.stepped(opposite(direction), step);
      files_[place.file].pairing.release(Side::old_side, only(place.at));
    } else {
      DraftEnd(*edge.draft, direction, files_).give_up_equal_pair();
    }
  }
}

}  // namespace swapdiff
