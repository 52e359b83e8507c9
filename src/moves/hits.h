#pragma once

#include <bit>
#include <vector>

#include "document/characters.h"
#include "moves/link.h"
#include "tuning.h"

namespace swapdiff {

/// An old line and a new line that are alike.
struct Hit {
  Sides<FileIndex> file;
  Sides<LineIndex> line;
  /// By word, the units in them that are the same.
  Sides<Position> at;
  /// The letters that they share, but fewer where other lines are as much alike.
  Letters evidence = 0;
};

/// Among very many lines, chance alone makes most of them like some other. What a line shares with
/// another file is divided by this, unless it is the only one that is the same.
[[nodiscard]] inline Letters dilution(std::size_t changed_lines) {
  return 1 + static_cast<Letters>(std::bit_width(changed_lines / tuning::lines_without_dilution));
}

/// Most hits are chance, and following one costs far more than finding it. This keeps those that
/// have enough evidence together with the hits that follow on from them at both ends.
void keep_supported(std::vector<Hit>& hits, Letters least_support);

}  // namespace swapdiff
