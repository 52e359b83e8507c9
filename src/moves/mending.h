#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// Functions often end alike, so the end of one that left may have been matched with the end of one
/// that arrived. Gives such pieces to the blocks that they continue. Returns whether that may have
/// left tokens free that could be matched.
[[nodiscard]] bool return_shared_ends(std::vector<Draft>& drafts, Alignments& files);

/// A block that starts as its neighbour does, or repeats its own lines, may have been matched as
/// several pieces in the wrong order. Replaces such pieces with one draft that shares as much.
/// The drafts must be in the order of their destinations.
void mend_split_blocks(std::vector<Draft>& drafts, Alignments& files);

}  // namespace swapdiff
