#pragma once

#include "document/outline.h"
#include "moves/coverage.h"
#include "moves/word_weights.h"

namespace swapdiff {

/// One side of one file, as the search for links sees it.
struct FileSide {
  FileIndex file = 0;
  Side side = Side::old_side;
  const Units* units = nullptr;
  Coverage* coverage = nullptr;
  const Outline* outline = nullptr;
  WordWeights* weights = nullptr;
  /// The model of a copy may lie anywhere. Then `units` is the whole text, and the part that
  /// differs starts at `window_start`.
  bool is_model = false;
  Position window_start = 0;
  bool holds_tests = false;

  [[nodiscard]] Use use(Position at) const { return coverage->use(side, at - window_start); }
  [[nodiscard]] const EditInPlace* edit_at(Position at) const {
    return coverage->edit_at(side, at - window_start);
  }
  /// The cut before a position, which may be the end.
  [[nodiscard]] Cut cut_before(Position at) const;
};

}  // namespace swapdiff
