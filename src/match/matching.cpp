#include "match/matching.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "match/gaps.h"
#include "match/glue.h"
#include "match/unique_phrases.h"
#include "support/radix_sort.h"
#include "tuning.h"

namespace swapdiff {
namespace {

constexpr WorkBudget distance_budget = {1'000'000};

/// Pairs the common start and end, and returns them as runs, which may be empty.
std::pair<Run, Run> pair_common_ends(const Sequences& sequences, Pairing& pairing) {
  const Run head = widened({0, 0, 0}, sequences, pairing);
  pairing.pair(head);
  const Run tail = widened({sequences.size(Side::old_side), sequences.size(Side::new_side), 0},
                           sequences, pairing);
  pairing.pair(tail);
  return {head, tail};
}

void pair_all(const std::vector<Run>& runs, Pairing& pairing) {
  for (const Run run : runs) pairing.pair(run);
}

void widen_all(std::vector<Run>& runs, const Sequences& sequences, Pairing& pairing) {
  for (Run& run : runs) {
    const Run wide = widened(run, sequences, pairing);
    if (wide.length > run.length) pairing.pair(wide);
    run = wide;
  }
}

void sort_longest_first(std::vector<Run>& runs) {
  radix_sort(runs, [](Run run) { return ~run.length; });
}

void widen_longest_first(std::vector<Run> runs, const Sequences& sequences, Pairing& pairing) {
  sort_longest_first(runs);
  widen_all(runs, sequences, pairing);
}

/// Pairs the common ends and the anchored runs. Those that stay are widened at once, so that a
/// moved block cannot take the blank line or brace of a neighbour.
Chain pair_anchors(const Sequences& sequences, const RunWeight& weigh, Pairing& pairing) {
  const auto [head, tail] = pair_common_ends(sequences, pairing);
  std::vector<Run> anchored = anchored_runs(sequences, pairing);
  pair_all(anchored, pairing);
  Chain chain = heaviest_chain(std::move(anchored),
                               [&](Run run) { return weigh(widened(run, sequences, pairing)); });
  widen_all(chain.staying, sequences, pairing);
  chain.staying.insert(chain.staying.begin(), head);
  chain.staying.push_back(tail);
  return chain;
}

bool has_free_stretch(const Pairing& pairing, Position length) {
  return std::ranges::all_of(both_sides, [&](Side side) {
    Position stretch = 0;
    for (Position at = 0; at < pairing.size(side) && stretch < length; ++at) {
      stretch = pairing.is_free(side, at) ? stretch + 1 : 0;
    }
    return stretch == length;
  });
}

void pair_phrases(const Sequences& sequences, Pairing& pairing) {
  for (const Position length : tuning::anchor_phrase_lengths) {
    if (!has_free_stretch(pairing, length)) continue;
    std::vector<Run> found = unique_phrases(sequences, pairing, length);
    sort_longest_first(found);
    for (const Run run : found) {
      // The longer ones have been widened, perhaps over this one.
      const Position middle = run.length / 2;
      const Run wide =
          widened({run.old_begin + middle, run.new_begin + middle, 0}, sequences, pairing);
      if (wide.length >= length) pairing.pair(wide);
    }
  }
}

void pair_gaps(const Sequences& sequences, const std::vector<Run>& staying, Pairing& pairing) {
  const auto symbol_at = [&](Side side, Position at) { return sequences.symbols[side][at]; };
  pair_all(match_gaps(pairing, staying, symbol_at), pairing);
}

std::uint64_t total_length(const std::vector<Run>& runs) {
  std::uint64_t total = 0;
  for (const Run run : runs) total += run.length;
  return total;
}

Pairing all_free(const Sequences& sequences) {
  return {sequences.size(Side::old_side), sequences.size(Side::new_side)};
}

}  // namespace

Engine choose_engine(const Sequences& sequences) {
  std::vector<std::int32_t> surplus(sequences.alphabet_size);
  for (const Symbol symbol : sequences.symbols.old_side) --surplus[symbol];
  for (const Symbol symbol : sequences.symbols.new_side) ++surplus[symbol];
  if (std::ranges::none_of(surplus, [](std::int32_t n) { return n < 0; })) {
    return Engine::swap_insert;
  }
  return std::ranges::none_of(surplus, [](std::int32_t n) { return n > 0; }) ? Engine::swap_delete
                                                                             : Engine::myers;
}

std::optional<Distance> measure_distance(const Sequences& sequences, Engine engine) {
  if (engine == Engine::myers) return std::nullopt;
  const Side shorter = engine == Engine::swap_insert ? Side::old_side : Side::new_side;
  Distance distance =
      swap_insert(sequences.symbols[shorter], sequences.symbols[opposite(shorter)], distance_budget)
          .value()
          .distance;
  if (engine == Engine::swap_delete) std::swap(distance.insertions, distance.deletions);
  return distance;
}

std::vector<Run> match_blocks(const Sequences& sequences, Engine engine, const RunWeight& weigh) {
  Pairing pairing = all_free(sequences);
  widen_longest_first(pair_anchors(sequences, weigh, pairing).crossing, sequences, pairing);
  pair_phrases(sequences, pairing);
  if (engine == Engine::myers) {
    pair_gaps(sequences, heaviest_chain(pairing.runs(), weigh).staying, pairing);
  }

  // A symbol that is common in the file may be rare among those left, and anchor a block now.
  std::vector<Run> anchored = anchored_runs(sequences, pairing);
  pair_all(anchored, pairing);
  widen_longest_first(std::move(anchored), sequences, pairing);

  pair_by_fewest_swaps(sequences, engine == Engine::swap_delete ? Side::new_side : Side::old_side,
                       engine == Engine::myers ? tuning::most_leftover_copies
                                               : std::numeric_limits<std::uint32_t>::max(),
                       pairing);
  return pairing.runs();
}

std::vector<Run> match_in_order(const Sequences& sequences) {
  const SymbolView old_symbols = sequences.symbols.old_side;
  const SymbolView new_symbols = sequences.symbols.new_side;
  MyersResult plain =
      myers(old_symbols, new_symbols, linear_budget(old_symbols.size() + new_symbols.size()));
  if (plain.minimal) return std::move(plain.runs);

  // A search that was cut short loses its way at a large moved block. Anchors do not.
  Pairing pairing = all_free(sequences);
  const Chain chain = pair_anchors(
      sequences, [](Run run) { return run.length; }, pairing);
  for (const Run run : chain.crossing) pairing.release(Side::old_side, run.old_span());
  pair_gaps(sequences, chain.staying, pairing);
  std::vector<Run> anchored = pairing.runs();
  return total_length(anchored) > total_length(plain.runs) ? anchored : plain.runs;
}

}  // namespace swapdiff
