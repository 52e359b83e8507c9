#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// How many of a strand's sources can be matched by some point: `first` and the `count - 1` values
/// after it. Each such value is a *node*, numbered from 0.
struct Nodes {
  std::uint32_t first = 0;
  std::uint32_t count = 1;
};

/// The choice at one target: leave it (an insertion), or match its strand's next source.
struct Layer {
  Position target = 0;
  Strand strand = 0;
  Nodes before;
  Nodes after;
  std::uint32_t first_match = 0;  ///< Where its nodes start in tables that have a row for each.

  [[nodiscard]] bool allows(std::uint32_t node, bool match) const {
    return follow(node, match) < after.count;
  }
  [[nodiscard]] std::uint32_t follow(std::uint32_t node, bool match) const {
    return before.first + node + match - after.first;
  }
  [[nodiscard]] bool begins_strand() const { return before.count == 1; }
  [[nodiscard]] bool ends_strand() const { return after.count == 1; }
};

/// The placements of each strand of a split piece, as the paths through its layers. A matching has
/// `constant()` crossings, plus for each match its `own_cost` and the earlier `undecided`
/// sources of other strands that are still unmatched.
class Lattice {
 public:
  /// Returns nothing if it would be too large for the budget to search.
  [[nodiscard]] static std::optional<Lattice> build(const Piece& piece, Work& work);

  [[nodiscard]] const Piece& piece() const { return piece_; }
  /// In order of target. Fixed sources have none.
  [[nodiscard]] const std::vector<Layer>& layers() const { return layers_; }
  [[nodiscard]] std::size_t node_count() const { return own_costs_.size(); }
  [[nodiscard]] std::uint64_t constant() const { return constant_; }

  /// The source that a match from this node takes.
  [[nodiscard]] Position source(const Layer& layer, std::uint32_t node) const {
    return sources_.of(layer.strand)[layer.before.first + node];
  }
  /// The sources of a strand that are matched at its last node, but not at its first.
  [[nodiscard]] std::span<const Position> undecided(Strand strand, Nodes nodes) const {
    return sources_.of(strand).subspan(nodes.first, nodes.count - 1);
  }

  /// The crossings with fixed sources, and with earlier ones whose lower limit is further right.
  [[nodiscard]] std::uint32_t own_cost(const Layer& layer, std::uint32_t node) const {
    return own_costs_[layer.first_match + node];
  }
  /// Whether a later target would avoid none of the crossings in `own_cost`.
  [[nodiscard]] bool gains_nothing_by_waiting(const Layer& layer, std::uint32_t node) const {
    return prompt_[layer.first_match + node];
  }

 private:
  explicit Lattice(const Piece& piece);
  void price_matches();

  const Piece& piece_;
  Occurrences sources_;
  std::vector<Layer> layers_;
  std::vector<std::uint32_t> own_costs_;
  std::vector<bool> prompt_;
  std::uint64_t constant_;
};

}  // namespace swapdiff::distance
