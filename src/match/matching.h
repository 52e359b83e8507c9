#pragma once

#include <optional>
#include <vector>

#include "match/chain.h"
#include "match/sequences.h"
#include "swapdiff/kinds.h"
#include "swapdiff/swap_insert.h"

namespace swapdiff {

[[nodiscard]] Engine choose_engine(const Sequences& sequences);

/// The distance on the raw symbols, under a budget that nobody waits for.
[[nodiscard]] std::optional<Distance> measure_distance(const Sequences& sequences, Engine engine);

/// Matches symbols in whole blocks, which may cross. The runs are in their old order.
[[nodiscard]] std::vector<Run> match_blocks(const Sequences& sequences, Engine engine,
                                            const RunWeight& weigh);

/// Matches as many symbols as it can with no crossing, as a plain diff does.
[[nodiscard]] std::vector<Run> match_in_order(const Sequences& sequences);

}  // namespace swapdiff
