#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// A move whose first token equals the one after it, at both ends, could as well lie one further.
/// Shifts each move to where a person would cut, together with any that it touches.
void shift_to_best_cuts(std::vector<Draft>& drafts, Alignments& files);

}  // namespace swapdiff
