#pragma once

#include <vector>

#include "match/pairing.h"
#include "match/sequences.h"

namespace swapdiff {

/// For each symbol, how often it is still free on each side.
[[nodiscard]] std::vector<Sides<std::uint32_t>> count_free(const Sequences& sequences,
                                                           const Pairing& pairing);

/// An anchor is a symbol that is free exactly once on each side. Returns the runs of free symbols
/// that start and end with one, in their old order. They never overlap.
[[nodiscard]] std::vector<Run> anchored_runs(const Sequences& sequences, const Pairing& pairing);

/// The run with all the free, equal symbols before and after it.
[[nodiscard]] Run widened(Run run, const Sequences& sequences, const Pairing& pairing);

/// Pairs free symbols with the fewest crossings, by the swap-insert solver. Each run that is paired
/// already goes in as one glued symbol. A symbol takes part if `shorter` has no more of it free
/// than the other side, which has at most `most_copies`.
void pair_by_fewest_swaps(const Sequences& sequences, Side shorter, std::uint32_t most_copies,
                          Pairing& pairing);

}  // namespace swapdiff
