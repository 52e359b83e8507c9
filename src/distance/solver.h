#pragma once

#include <cstdint>

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// Improves `best`, and returns by how many crossings it can still exceed the optimum.
[[nodiscard]] std::uint64_t solve(Piece& piece, Work& work);

}  // namespace swapdiff::distance
