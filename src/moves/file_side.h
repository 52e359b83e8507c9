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
  Outline* outline = nullptr;
  WordWeights* weights = nullptr;
  /// For the model of a copy, `units` is the whole text, and the coverage start at `first_claimed`.
  bool is_model = false;
  Position first_claimed = 0;

  [[nodiscard]] Use use(Position at) const { return coverage->use(side, at - first_claimed); }
  [[nodiscard]] const EditInPlace* edit_at(Position at) const {
    return coverage->edit_at(side, at - first_claimed);
  }
  [[nodiscard]] Cut cut_before(Position at) const { return outline->cut_before(*units, at); }
};

}  // namespace swapdiff
