#pragma once

#include "align/chain.h"
#include "moves/alignment.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// A run with this many letters is no coincidence.
inline constexpr Letters convincing_run = 60;

/// Weighs a run by its length first, so that of two blocks that trade places the smaller moved.
[[nodiscard]] RunWeight weight_in(const Alignment& file);

/// The first pairing of a file: the engine's blocks, and lines that were reindented.
void pair_blocks(Alignment& file, Engine engine);

}  // namespace swapdiff
