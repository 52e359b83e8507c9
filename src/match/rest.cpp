#include "match/rest.h"

#include <algorithm>

#include "document/hash.h"
#include "match/gaps.h"
#include "match/stray_words.h"

namespace swapdiff {
namespace {

bool continues_a_pair(const Pairing& pairing, Run run) {
  return std::ranges::any_of(both_directions, [&](Direction direction) {
    const Position next = beyond(run.old_span(), direction);
    return pairing.is_paired(Side::old_side, next) &&
           pairing.partner(Side::old_side, next) == beyond(run.new_span(), direction);
  });
}

int shift_of(const FileMatch& file, Sides<Position> at) {
  return indentation(file.units.new_side.str(at.new_side)) -
         indentation(file.units.old_side.str(at.old_side));
}

// When a block is wrapped in another, its closing brace is the same text as the wrapper's, and is
// paired with that. Its true partner is the one that shifted with the rest of the block.
void reclaim_closers(FileMatch& file, Run run) {
  Sides<Position> at = {run.old_span().end - 1, run.new_span().end - 1};
  const int shift = shift_of(file, at);
  if (shift == 0) return;
  int block_depth = indentation(file.units.old_side.str(at.old_side));
  for (Position line = at.old_side; line-- > run.old_begin;) {
    if (file.units.old_side.blank(line)) continue;
    if (shift_of(file, {line, line - run.old_begin + run.new_begin}) != shift) break;
    block_depth = std::min(block_depth, indentation(file.units.old_side.str(line)));
  }
  Pairing& pairing = file.pairing;
  const Side spare = shift > 0 ? Side::new_side : Side::old_side;
  const Side taken = opposite(spare);
  while (true) {
    at = {at.old_side + 1, at.new_side + 1};
    if (!pairing.is_free(spare, at[spare]) || !pairing.is_paired(taken, at[taken])) return;
    if (!alike(file.both_units(), at) || shift_of(file, at) != shift) return;
    if (indentation(file.units.old_side.str(at.old_side)) < block_depth) return;
    pairing.hand_over(spare, pairing.partner(taken, at[taken]), at[spare]);
  }
}

}  // namespace

void pair_reindented(FileMatch& file, const std::vector<Run>& staying) {
  if (!file.units.old_side.by_line()) return;
  const auto bare_hash = [&](Side side, Position at) {
    return hash_text(file.units[side].bare(at));
  };
  for (const Run run : match_gaps(file.pairing, staying, bare_hash)) {
    if (file.units.old_side.has_letters(run.old_span()) || continues_a_pair(file.pairing, run))
      file.pairing.pair(run);
  }
}

void pair_rest_in_place(FileMatch& file) {
  if (file.disturbed) {
    const auto symbol_at = [&](Side side, Position at) { return file.sequences.symbols[side][at]; };
    for (const Run run : match_gaps(file.pairing, file.pairing.runs(), symbol_at)) {
      file.pairing.pair(run);
    }
    pair_reindented(file, file.pairing.runs());
    file.disturbed = false;
  }
  if (!file.units.old_side.by_line()) return release_stray_words(file, file.pairing.runs());
  for (const Run run : file.pairing.runs()) {
    const Position last = run.old_span().end - 1;
    const bool intact = file.pairing.is_paired(Side::old_side, last) &&
                        file.pairing.partner(Side::old_side, last) == run.new_span().end - 1;
    if (intact) reclaim_closers(file, run);
  }
}

}  // namespace swapdiff
