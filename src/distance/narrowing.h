#pragma once

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// Draws the limits in towards `best`, as far as an exchange argument shows that an optimum stays
/// between them. Returns false if the budget ended first; the limits are valid then too.
bool narrow(Piece& piece, Work& work);

}  // namespace swapdiff::distance
