#pragma once

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// Improves `best` until no one strand can be placed better. Returns false if the budget ended
/// first.
bool improve_locally(Piece& piece, Work work);

}  // namespace swapdiff::distance
