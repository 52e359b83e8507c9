#pragma once

#include <vector>

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// Improves `best`, narrows and splits, for as long as that helps. Returns the parts that still
/// have a choice, smallest first. Outside them, `best` is as in an optimum.
[[nodiscard]] std::vector<Part> reduce(Piece& whole, Work work);

}  // namespace swapdiff::distance
