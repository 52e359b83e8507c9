#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// Joins drafts that follow each other at both ends, with at most a small edit between them.
/// Leaves them in the order of their destinations.
void join_drafts(std::vector<Draft>& drafts, Alignments& files);

/// A block that starts as its old neighbour does may be cut out in the wrong place, so that its
/// first lines seem to have moved on their own from its other end. Puts such a block together.
void mend_split_blocks(std::vector<Draft>& drafts, Alignments& files);

}  // namespace swapdiff
