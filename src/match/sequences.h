#pragma once

#include <cstddef>
#include <vector>

#include "support/sides.h"
#include "swapdiff/symbols.h"

namespace swapdiff {

/// Two sequences of symbols that are numbered densely, so that a table can be indexed by symbol.
struct Sequences {
  Sides<std::vector<Symbol>> symbols;
  std::size_t alphabet_size = 0;

  [[nodiscard]] Position size(Side side) const {
    return static_cast<Position>(symbols[side].size());
  }
};

}  // namespace swapdiff
