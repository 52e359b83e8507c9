#pragma once

#include <vector>

#include "moves/coverage.h"
#include "moves/link.h"

namespace swapdiff {

// Both put the moves first, by destination.

/// A function that moves and gains or loses a passage is found as two moves. This makes them one,
/// with the passage as an edit. The coverage is not told.
void bridge_passages(std::vector<Link>& links, const FileMatches& files,
                     const std::vector<Coverage>& coverage);

/// Links that follow each other at both ends need only one banner.
void unite_neighbours(std::vector<Link>& links);

}  // namespace swapdiff
