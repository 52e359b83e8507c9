#include "distance/beam.h"

#include <algorithm>

#include "distance/state_layer.h"

namespace swapdiff::distance {
namespace {

/// A state holds the node of each strand that has begun and not ended. Its cost includes the bound.
class Beam {
 public:
  Beam(const Lattice& lattice, const Relaxation& relaxation, std::uint64_t to_beat)
      : lattice_(lattice),
        relaxation_(relaxation),
        limit_(to_cost(to_beat) - cost_of_crossing),
        least_dropped_(limit_ + cost_of_crossing),
        slot_of_(lattice.piece().strand_count) {
    assign_slots();
    states_.reset(row_.size(), 1);
    if (relaxation.bound() <= limit_) states_.offer(row_, relaxation.bound(), 0);
  }

  std::optional<BeamResult> run(std::uint32_t width, Work& work) {
    for (std::size_t index = 0; index < lattice_.layers().size() && states_.size() > 0; ++index) {
      select(width);
      work.count_states(selected_.size());
      if (!has_room(work) || !work.settle(advance(index))) return std::nullopt;
    }
    if (states_.size() == 0) return BeamResult{whole_crossings(least_dropped_), std::nullopt};
    return BeamResult{whole_crossings(std::min(least_dropped_, states_.cost(0))), trace_back()};
  }

 private:
  // A strand with 2^16 nodes in a layer would have 2^31 in all, which no lattice is built with.
  using Node = std::uint16_t;
  using States = StateLayer<Node>;

  /// Strands that do not overlap take turns in one slot of the state.
  void assign_slots() {
    std::vector<std::uint32_t> vacant;
    std::uint32_t count = 0;
    for (const Layer& layer : lattice_.layers()) {
      if (layer.ends_strand()) vacant.push_back(slot_of_[layer.strand]);
      if (!layer.begins_strand()) continue;
      if (vacant.empty()) vacant.push_back(count++);
      slot_of_[layer.strand] = vacant.back();
      vacant.pop_back();
    }
    row_.resize(count);
    undecided_.resize(count);
  }

  void select(std::uint32_t width) {
    selected_.clear();
    for (std::uint32_t state = 0; state < states_.size(); ++state) {
      selected_.emplace_back(states_.cost(state), state);
    }
    if (selected_.size() <= width) return;
    // The order that nth_element leaves differs between libraries, so take only its threshold.
    ranked_ = selected_;
    std::nth_element(ranked_.begin(), ranked_.begin() + width, ranked_.end());
    least_dropped_ = std::min(least_dropped_, ranked_[width].first);
    std::erase_if(selected_, [&](const auto& entry) { return entry >= ranked_[width]; });
  }

  /// Keeps memory in proportion to the budget.
  [[nodiscard]] bool has_room(const Work& work) const {
    const std::uint64_t layer_bytes = 2 * selected_.size() * (sizeof(Node) * row_.size() + 24);
    return 4 * layer_bytes <= work.left() &&
           4 * layer_bytes + sizeof(std::uint32_t) * origins_.size() <= max_table_bytes;
  }

  /// Returns the steps that it took.
  std::uint64_t advance(std::size_t index) {
    const Layer& layer = lattice_.layers()[index];
    const std::uint32_t slot = slot_of_[layer.strand];
    undecided_[slot] = {};
    earlier_start_.assign(layer.before.count, unmatched);
    earlier_.clear();
    next_.reset(row_.size(), 2 * selected_.size());
    for (const auto& entry : selected_) expand(index, entry.second);
    undecided_[slot] = lattice_.undecided(layer.strand, layer.after);
    std::swap(states_, next_);
    first_origin_.push_back(origins_.size());
    origins_.insert(origins_.end(), states_.origins().begin(), states_.origins().end());
    const std::uint64_t per_state = 28 + row_.size() / 4 + relaxation_.links(index).size();
    return 16 + 2 * earlier_.size() + layer.before.count / 8 + selected_.size() * per_state;
  }

  void expand(std::size_t index, std::uint32_t state) {
    const Layer& layer = lattice_.layers()[index];
    const std::uint32_t slot = slot_of_[layer.strand];
    const States::Row row = states_.row(state);
    const std::uint32_t node = row[slot];
    const auto sum_over_links = [&](auto rest) {
      Cost sum = 0;
      for (const Link& link : relaxation_.links(index)) {
        sum += rest(link, link.other_nodes.count > 1 ? row[slot_of_[link.other]] : 0);
      }
      return sum;
    };
    const Cost so_far = states_.cost(state) - sum_over_links([&](const auto& link, Node other) {
                          return relaxation_.rest_before(layer, link, node, other);
                        });
    const auto choose = [&](bool match, Cost crossings) {
      const std::uint32_t next = layer.follow(node, match);
      const Cost cost =
          so_far + crossings * cost_of_crossing + sum_over_links([&](const auto& link, Node other) {
            return relaxation_.rest_after(layer, link, next, other);
          });
      if (cost > limit_) return;
      std::copy(row.begin(), row.end(), row_.begin());
      row_[slot] = static_cast<Node>(next);
      next_.offer(row_, cost, 2 * state + match);
    };
    if (layer.allows(node, true)) {
      const std::uint32_t overtaken = count_overtaken(layer, node, row);
      choose(true, Cost{lattice_.own_cost(layer, node)} + overtaken);
      if (overtaken == 0 && lattice_.gains_nothing_by_waiting(layer, node)) return;
    }
    if (layer.allows(node, false)) choose(false, 0);
  }

  /// The undecided sources that come before the one matched here and are still unmatched.
  std::uint32_t count_overtaken(const Layer& layer, std::uint32_t node, States::Row row) {
    if (earlier_start_[node] == unmatched) {
      earlier_start_[node] = static_cast<std::uint32_t>(earlier_.size());
      const Position source = lattice_.source(layer, node);
      for (const auto others : undecided_) {
        earlier_.push_back(static_cast<Node>(
            std::lower_bound(others.begin(), others.end(), source) - others.begin()));
      }
    }
    const Node* earlier = &earlier_[earlier_start_[node]];
    std::uint32_t count = 0;
    for (std::size_t slot = 0; slot < row.size(); ++slot) {
      count += static_cast<Node>(std::max(earlier[slot], row[slot]) - row[slot]);
    }
    return count;
  }

  [[nodiscard]] Matching trace_back() const {
    Matching matching = lattice_.piece().low;
    std::vector<std::uint32_t> nodes(row_.size());
    std::uint32_t state = 0;
    for (std::size_t index = lattice_.layers().size(); index-- > 0;) {
      const Layer& layer = lattice_.layers()[index];
      const std::uint32_t origin = origins_[first_origin_[index] + state];
      const bool match = origin % 2 == 1;
      state = origin / 2;
      std::uint32_t& node = nodes[slot_of_[layer.strand]];
      node -= layer.follow(0, match);
      if (match) matching[lattice_.source(layer, node)] = layer.target;
    }
    return matching;
  }

  const Lattice& lattice_;
  const Relaxation& relaxation_;
  Cost limit_;
  Cost least_dropped_;
  std::vector<std::uint32_t> slot_of_;
  std::vector<std::span<const Position>> undecided_;  // By slot.
  States states_;
  States next_;
  std::vector<Node> row_;
  std::vector<std::pair<Cost, std::uint32_t>> selected_;
  std::vector<std::pair<Cost, std::uint32_t>> ranked_;
  // For each node met in this layer, and each slot: the undecided sources before the node's own.
  std::vector<Node> earlier_;
  std::vector<std::uint32_t> earlier_start_;
  std::vector<std::size_t> first_origin_;
  std::vector<std::uint32_t> origins_;  // Twice the state before, plus one if it matched.
};

}  // namespace

std::optional<BeamResult> beam_search(const Lattice& lattice, const Relaxation& relaxation,
                                      std::uint64_t to_beat, std::uint32_t width, Work& work) {
  return Beam(lattice, relaxation, to_beat).run(width, work);
}

}  // namespace swapdiff::distance
