#pragma once

#include "match/file_match.h"
#include "swapdiff/kinds.h"

namespace swapdiff {

/// The first pairing of a file: of the engine's blocks the heaviest chain stays, with any lines
/// that were reindented in it, and the rest cross.
void pair_blocks(FileMatch& file, Engine engine);

}  // namespace swapdiff
