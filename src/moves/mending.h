#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// A block that starts as its neighbour does, or repeats its own lines, may have been matched as
/// several pieces in the wrong order. Replaces such pieces with one draft that shares as much.
/// The drafts must be in the order of their destinations.
void mend_split_blocks(std::vector<Draft>& drafts, Alignments& files);

}  // namespace swapdiff
