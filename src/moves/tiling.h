#pragma once

#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// Finds blocks that are still free on both sides, in any two files and at any indentation, and
/// takes them longest first. Those within one file are paired; those between two are returned.
[[nodiscard]] std::vector<Draft> tile_free_tokens(Alignments& files);

}  // namespace swapdiff
