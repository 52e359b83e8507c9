#pragma once

#include <vector>

#include "moves/link.h"
#include "text/characters.h"

namespace swapdiff {

/// An old line and a new line that are alike.
struct Hint {
  Sides<FileIndex> file;
  Sides<LineIndex> line;
  /// By word, the tokens in them that are the same.
  Sides<Position> at;
  /// The letters that they share, but fewer where other lines are as much alike.
  Letters evidence = 0;
};

/// Most hints are chance, and following one costs far more than finding it. This keeps those that
/// have enough evidence together with the hints that follow on from them at both ends.
void keep_supported(std::vector<Hint>& hints, Letters least_evidence);

}  // namespace swapdiff
