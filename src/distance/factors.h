#pragma once

#include <cstdint>
#include <vector>

#include "distance/lattice.h"

namespace swapdiff::distance {

/// A *factor* is a part of the cost that can be minimised exactly: one strand alone, or a pair of
/// strands that overlap.
enum class Factors : std::uint8_t { strands, pairs };

/// One factor's part in one layer. Its tables have a cell for each node of the layer's strand
/// with each node of the other.
struct Link {
  std::uint32_t factor;
  std::uint32_t before;  ///< Where the tables start.
  std::uint32_t after;
  Strand other;
  Nodes other_nodes;
  bool own_is_row;
  bool is_first;
  bool is_last;
};

/// Which factors meet in each layer, and where their tables lie in one array of cells.
struct FactorLayout {
  std::vector<Link> links;
  std::vector<std::uint32_t> first_link;  ///< For each layer, and for the end.
  std::uint32_t factor_count = 0;
  std::uint32_t cell_count = 0;
};

/// Each strand has a factor of its own. A pair's runs from the earlier strand's last layer before
/// the later one begins, until either ends.
[[nodiscard]] FactorLayout lay_out_factors(const Lattice& lattice, Factors factors);

}  // namespace swapdiff::distance
