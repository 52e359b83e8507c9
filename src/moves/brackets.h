#pragma once

#include "moves/draft.h"

namespace swapdiff {

/// Gives a draft the braces and comment marks that it opens or closes, and takes away those that
/// belong to its neighbours.
void balance_brackets(Draft& draft, Alignments& files);

}  // namespace swapdiff
