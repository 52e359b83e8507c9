#include "moves/mending.h"

#include "moves/block_map.h"
#include "moves/draft_end.h"
#include "moves/growth.h"
#include "moves/likeness.h"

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

/// The other drafts that left the same hole as one, and went to the same hole.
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

/// A cheap test that spares each entry of a shuffled list the trial.
bool might_grow(Draft& draft, Alignments& files) {
  if (draft.dropped()) return false;
  if (draft.span.old_side.size() > 1 && draft.shared >= smallest_block) return true;
  return std::ranges::any_of(both_directions, [&](Direction direction) {
    const DraftEnd end(draft, direction, files);
    const Sides<Position> at = end.next();
    const auto is_paired = [&](Side side) { return end.pairing(side).is_paired(side, at[side]); };
    const auto exists = [&](Side side) { return at[side] < end.pairing(side).size(side); };
    return std::ranges::any_of(both_sides, is_paired) && std::ranges::all_of(both_sides, exists) &&
           alike(end.tokens(), at);
  });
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

/// The smaller draft that touches an end of a block and is, all of it, how that block goes on.
Draft* continuation_of(Draft& block, Side side, Direction direction, const BlockMap& blocks) {
  const BlockEdge end = edge_of(block, direction);
  const std::optional<BlockEdge> next =
      blocks.edge_at(side, end.place[side].stepped(direction), opposite(direction));
  if (!next || next->draft == nullptr || next->draft->shared >= block.shared) return nullptr;
  const Position length = next->draft->span[side].size();
  for (Position by = 1; by <= length; ++by) {
    if (by > reach || !blocks.can_extend(end, direction, by)) return nullptr;
  }
  return next->draft;
}

std::vector<Draft*> find_continuations(std::vector<Draft>& drafts, Alignments& files) {
  const BlockMap blocks(drafts, files);
  std::vector<Draft*> found;
  for (Draft& block : drafts) {
    if (block.span.old_side.size() == 1) continue;
    for (const Direction direction : both_directions) {
      for (const Side side : both_sides) {
        if (Draft* piece = continuation_of(block, side, direction, blocks)) found.push_back(piece);
      }
    }
  }
  return found;
}

bool is_all_free(const Draft& draft, const Alignments& files) {
  return std::ranges::all_of(both_sides, [&](Side side) {
    return files[draft.file[side]].pairing.is_all_free(side, draft.span[side]);
  });
}

}  // namespace

bool return_shared_ends(std::vector<Draft>& drafts, Alignments& files) {
  std::vector<Draft> lent;
  for (Draft* piece : find_continuations(drafts, files)) {
    if (piece->dropped()) continue;
    lent.push_back(*piece);
    drop(*piece, files);
  }
  if (lent.empty()) return false;
  erase_dropped(drafts);
  for (Draft& draft : drafts) grow_over_equal_tokens(draft, files);
  bool any_taken = false;
  for (const Draft& piece : lent) {
    if (is_all_free(piece, files)) {
      set_aside(piece, files);
      drafts.push_back(piece);
    } else {
      any_taken = true;
    }
  }
  return any_taken;
}

void mend_split_blocks(std::vector<Draft>& drafts, Alignments& files) {
  for (DraftIndex index = 0; index < drafts.size(); ++index) {
    if (might_grow(drafts[index], files)) mend(index, drafts, files);
  }
  erase_dropped(drafts);
}

}  // namespace swapdiff
