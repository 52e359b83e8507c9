#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// Joins drafts that follow each other at both ends, with at most a small edit between them.
/// Leaves them in the order of their destinations.
void join_drafts(std::vector<Draft>& drafts, Alignments& files);

}  // namespace swapdiff
