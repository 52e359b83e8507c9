#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "distance/factors.h"

namespace swapdiff::distance {

/// Crossings in fixed point, so that bounds are exact and the same on every machine.
using Cost = std::int64_t;
constexpr Cost cost_of_crossing = 1 << 16;

[[nodiscard]] constexpr Cost to_cost(std::uint64_t crossings) {
  return static_cast<Cost>(crossings) * cost_of_crossing;
}

/// The fewest whole crossings that cost at least this much.
[[nodiscard]] constexpr std::uint64_t whole_crossings(Cost cost) {
  return cost <= 0 ? 0 : (cost + cost_of_crossing - 1) / cost_of_crossing;
}

/// A lower bound: the sum of the least costs of all factors. The `own_cost` of each choice is
/// shared out among the factors that hold it. Any sharing gives a true bound, and each sweep a
/// better one.
class Relaxation {
 public:
  /// What one pass over all tables takes.
  [[nodiscard]] static std::uint64_t pass_steps(const Lattice& lattice, Factors factors);

  /// Returns nothing if the budget is too small.
  [[nodiscard]] static std::optional<Relaxation> build(const Lattice& lattice, Factors factors,
                                                       Work& work);

  /// A pass in each direction. It also rules out the matches that no matching with fewer crossings
  /// than `to_beat` can have. Returns false, having done nothing, if the budget is too small.
  bool sweep(std::uint64_t to_beat, Work work);

  [[nodiscard]] Cost bound() const { return bound_; }
  /// The piece with its limits drawn in to `best` and the matches that are not ruled out.
  [[nodiscard]] Piece surviving_piece() const;

  [[nodiscard]] std::span<const Link> links(std::size_t layer) const {
    const Link* all = layout_.links.data();
    return {all + layout_.first_link[layer], all + layout_.first_link[layer + 1]};
  }
  /// A factor's least cost from just before, or just after, a layer to its end. Summed over all
  /// factors, these never exceed the cost of finishing a matching.
  [[nodiscard]] Cost rest_before(const Layer& layer, const Link& link, std::uint32_t node,
                                 std::uint32_t other_node) const {
    if (link.is_first) return least_[link.factor];
    return cells_[link.before + cell(link, layer.before, node, other_node)];
  }
  [[nodiscard]] Cost rest_after(const Layer& layer, const Link& link, std::uint32_t node,
                                std::uint32_t other_node) const {
    return cells_[link.after + cell(link, layer.after, node, other_node)];
  }

 private:
  enum class Direction : std::uint8_t { forward, backward };

  static std::uint32_t cell(const Link& link, Nodes own, std::uint32_t node,
                            std::uint32_t other_node) {
    return link.own_is_row ? node * link.other_nodes.count + other_node
                           : other_node * own.count + node;
  }

  Relaxation(const Lattice& lattice, Factors factors, std::uint64_t pass_steps);
  template <class Visit>
  void for_each_choice(const Layer& layer, const Link& link, Visit visit);
  Cost gather(std::size_t index);
  void share_out(std::size_t index, Cost least, Direction direction);

  const Lattice& lattice_;
  std::uint64_t pass_steps_;
  FactorLayout layout_;
  /// A pass overwrites the costs to one end of each factor with the costs to the other.
  std::vector<Cost> cells_;
  std::vector<Cost> least_;  // Of each factor.
  Cost bound_;
  std::vector<bool> ruled_out_;
  // For the layer at hand, and each choice in it:
  std::vector<Cost> totals_;
  std::vector<Cost> through_;  // For each link, the factor's least cost without a share.
};

}  // namespace swapdiff::distance
