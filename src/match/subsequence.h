#pragma once

#include <vector>

#include "match/runs.h"

namespace swapdiff {

/// Some of a sequence's symbols, with the positions that they were taken from.
struct Subsequence {
  std::vector<Symbol> symbols;
  std::vector<Position> positions;

  void add(Position at, Symbol symbol) {
    symbols.push_back(symbol);
    positions.push_back(at);
  }
};

/// Turns runs over two subsequences into runs over the sequences that they were taken from.
[[nodiscard]] inline std::vector<Run> restore_positions(const std::vector<Run>& runs,
                                                        const Sides<Subsequence>& taken) {
  std::vector<Run> restored;
  for (const Run run : runs) {
    for (Position k = 0; k < run.length; ++k) {
      append_run(restored, {taken.old_side.positions[run.old_begin + k],
                            taken.new_side.positions[run.new_begin + k], 1});
    }
  }
  return restored;
}

}  // namespace swapdiff
