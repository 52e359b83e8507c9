#include "match/glue.h"

#include <algorithm>

#include "match/subsequence.h"
#include "swapdiff/swap_insert.h"
#include "tuning.h"

namespace swapdiff {
namespace {

bool can_pair(const Sequences& sequences, const Pairing& pairing, Position old_at,
              Position new_at) {
  return pairing.is_free(Side::old_side, old_at) && pairing.is_free(Side::new_side, new_at) &&
         sequences.symbols.old_side[old_at] == sequences.symbols.new_side[new_at];
}

bool starts_run(const Pairing& pairing, Side side, Position at) {
  return pairing.is_paired(side, at) &&
         !(pairing.is_paired(side, at - 1) &&
           pairing.partner(side, at - 1) + 1 == pairing.partner(side, at));
}

}  // namespace

std::vector<Sides<std::uint32_t>> count_free(const Sequences& sequences, const Pairing& pairing) {
  std::vector<Sides<std::uint32_t>> counts(sequences.alphabet_size);
  for (const Side side : both_sides) {
    for (Position at = 0; at < sequences.size(side); ++at) {
      if (pairing.is_free(side, at)) ++counts[sequences.symbols[side][at]][side];
    }
  }
  return counts;
}

std::vector<Run> anchored_runs(const Sequences& sequences, const Pairing& pairing) {
  constexpr Position nowhere = ~Position{0};
  constexpr Position several = nowhere - 1;
  std::vector<Sides<Position>> places(sequences.alphabet_size, {nowhere, nowhere});
  for (const Side side : both_sides) {
    for (Position at = 0; at < sequences.size(side); ++at) {
      if (!pairing.is_free(side, at)) continue;
      Position& place = places[sequences.symbols[side][at]][side];
      place = place == nowhere ? at : several;
    }
  }
  std::vector<Run> runs;
  bool unbroken = false;  // Whether all since the last anchor continues its run.
  for (Position at = 0; at < sequences.size(Side::old_side); ++at) {
    unbroken = unbroken && can_pair(sequences, pairing, at,
                                    runs.back().new_begin + (at - runs.back().old_begin));
    const Sides<Position> place = places[sequences.symbols.old_side[at]];
    if (place.old_side != at || place.new_side >= several) continue;
    if (unbroken) {
      runs.back().length = at - runs.back().old_begin + 1;
    } else {
      runs.push_back({at, place.new_side, 1});
    }
    unbroken = true;
  }
  return runs;
}

Run widened(Run run, const Sequences& sequences, const Pairing& pairing) {
  while (can_pair(sequences, pairing, run.old_span().end, run.new_span().end)) ++run.length;
  while (can_pair(sequences, pairing, run.old_begin - 1, run.new_begin - 1)) {
    run = {run.old_begin - 1, run.new_begin - 1, run.length + 1};
  }
  return run;
}

void pair_by_fewest_swaps(const Sequences& sequences, Side shorter, std::uint32_t most_copies,
                          Pairing& pairing) {
  const Side longer = opposite(shorter);
  const std::vector<Sides<std::uint32_t>> counts = count_free(sequences, pairing);
  const auto takes_part = [&](const Sides<std::uint32_t>& count) {
    return count[shorter] > 0 && count[shorter] <= count[longer] && count[longer] <= most_copies;
  };
  if (std::ranges::none_of(counts, takes_part)) return;

  Sides<Subsequence> glued;
  for (const Side side : both_sides) {
    for (Position at = 0; at < sequences.size(side); ++at) {
      const Symbol symbol = sequences.symbols[side][at];
      if (starts_run(pairing, side, at)) {
        const Position old_at = side == Side::old_side ? at : pairing.partner(side, at);
        glued[side].add(at, static_cast<Symbol>(sequences.alphabet_size) + old_at);
      } else if (pairing.is_free(side, at) && takes_part(counts[symbol])) {
        glued[side].add(at, symbol);
      }
    }
  }
  const std::vector<Position> matching =
      swap_insert(glued[shorter].symbols, glued[longer].symbols, {tuning::solver_steps})
          .value()
          .matching;
  for (Position index = 0; index < matching.size(); ++index) {
    pairing.pair(shorter, glued[shorter].positions[index],
                 glued[longer].positions[matching[index]]);
  }
}

}  // namespace swapdiff
