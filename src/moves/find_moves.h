#pragma once

#include <vector>

#include "moves/draft.h"
#include "swapdiff/diff.h"

namespace swapdiff {

/// Decides what moved, within and between files whose blocks are paired. Afterwards no pairs cross.
/// The drafts are in the order of their destinations.
[[nodiscard]] std::vector<Draft> find_moves(Alignments& files, const DiffOptions& options);

}  // namespace swapdiff
