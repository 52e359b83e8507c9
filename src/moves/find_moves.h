#pragma once

#include <vector>

#include "alignment/alignment.h"
#include "moves/link.h"
#include "swapdiff/options.h"

namespace swapdiff {

/// Decides what moved and what was copied, within and between files that have their first pairing.
/// The blocks that the links own are set aside there. The moves come first, by destination.
[[nodiscard]] std::vector<Link> find_moves(FileMatches& files,
                                           std::vector<AlignmentCache>& alignments,
                                           const DiffOptions& options, unsigned jobs);

}  // namespace swapdiff
