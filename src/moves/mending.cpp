#include "moves/mending.h"

#include "moves/growth.h"

namespace swapdiff {
namespace {

constexpr Position reach = 64;
constexpr Letters smallest_block = 30;

/// A span with the unpaired positions around it.
SymbolSpan hole_around(const Pairing& pairing, Side side, SymbolSpan span) {
  for (const Direction direction : both_directions) {
    for (Position count = 0; count < reach; ++count) {
      const Position next = beyond(span, direction);
      if (next >= pairing.size(side) || pairing.is_paired(side, next)) break;
      span = grown(span, direction);
    }
  }
  return span;
}

bool encloses(SymbolSpan outer, SymbolSpan inner) {
  return outer.begin <= inner.begin && inner.end <= outer.end;
}

/// The smaller drafts that left the same hole as one, and went to the same hole.
std::vector<DraftIndex> companions_of(DraftIndex index, const std::vector<Draft>& drafts,
                                      const Alignments& files) {
  constexpr DraftIndex most_each_way = 6;
  const Draft& block = drafts[index];
  std::vector<DraftIndex> companions;
  std::optional<Sides<SymbolSpan>> hole;
  const auto hole_on = [&](Side side) {
    return hole_around(files[block.file[side]].pairing, side, block.span[side]);
  };
  for (DraftIndex other = index - std::min(index, most_each_way);
       other < drafts.size() && other <= index + most_each_way; ++other) {
    const Draft& piece = drafts[other];
    if (other == index || piece.dropped() || !same_files(block, piece)) continue;
    if (piece.shared > block.shared && piece.span.old_side.size() >= block.span.old_side.size())
      continue;
    if (piece.span.old_side.end + reach < block.span.old_side.begin) continue;
    if (piece.span.old_side.begin > block.span.old_side.end + reach) continue;
    if (!hole) hole = {hole_on(Side::old_side), hole_on(Side::new_side)};
    if (encloses(hole->old_side, piece.span.old_side) &&
        encloses(hole->new_side, piece.span.new_side)) {
      companions.push_back(other);
    }
  }
  return companions;
}

void mend(DraftIndex index, std::vector<Draft>& drafts, Alignments& files) {
  const std::vector<DraftIndex> companions = companions_of(index, drafts, files);
  if (companions.empty()) return;
  Draft block = drafts[index];
  const Sides<Pairing*> pairings = {&files[block.file.old_side].pairing,
                                    &files[block.file.new_side].pairing};
  for (const Side side : both_sides) pairings[side]->begin_trial();
  Letters to_match = block.shared;
  for (const DraftIndex companion : companions) {
    Draft piece = drafts[companion];
    to_match += piece.shared;
    drop(piece, files);
  }
  grow_over_edits(block, files, 1);
  const bool mended = block.shared >= to_match;
  for (const Side side : both_sides) pairings[side]->end_trial(mended);
  if (!mended) return;
  drafts[index] = block;
  for (const DraftIndex companion : companions) drafts[companion].span = {};
}

}  // namespace

void mend_split_blocks(std::vector<Draft>& drafts, Alignments& files) {
  for (DraftIndex index = 0; index < drafts.size(); ++index) {
    const Draft& draft = drafts[index];
    if (draft.span.old_side.size() > 1 && draft.shared >= smallest_block)
      mend(index, drafts, files);
  }
  erase_dropped(drafts);
}

}  // namespace swapdiff
