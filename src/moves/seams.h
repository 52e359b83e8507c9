#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// Where blocks start or end alike, the seams between them can shift: one block takes a token from
/// its neighbour, whose partner goes to the next block, and so on. Shifts the seams around the
/// drafts to where the fewest tokens are left over, and then to where a person would cut.
void shift_seams(std::vector<Draft>& drafts, Alignments& files);

}  // namespace swapdiff
