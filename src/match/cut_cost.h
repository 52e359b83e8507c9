#pragma once

#include "match/units.h"

namespace swapdiff {

/// How unnatural it is to cut a text at some places. Costs add up.
struct CutCost {
  int depth = 0;
  int penalty = 0;

  friend CutCost operator+(CutCost one, CutCost other) {
    return {one.depth + other.depth, one.penalty + other.penalty};
  }
  [[nodiscard]] bool no_worse_than(CutCost other) const;
};

/// The cost of cutting before a position, which may be the end.
[[nodiscard]] CutCost cost_of_cutting(const Units& units, Position at);

/// By word: whether the word at a position is the mark that ends a sentence.
[[nodiscard]] bool ends_sentence(const Units& words, Position at);

}  // namespace swapdiff
