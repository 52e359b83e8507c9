#include "distance/relaxation.h"

#include <algorithm>
#include <limits>

namespace swapdiff::distance {
namespace {

constexpr Cost infinite = std::numeric_limits<Cost>::max();

/// One choice in one factor: the cells that it joins, for each node of the other strand.
struct Choice {
  std::uint32_t index;  ///< Twice the node, plus one for a match.
  Cost* from;
  Cost* to;
  std::uint32_t from_stride;
  std::uint32_t to_stride;
  std::uint32_t count;
  Cost overtaking;  ///< Its cost at the other's first node. Each next node takes a crossing off.

  template <class Visit>
  void for_each_cell(Visit visit) const {
    Cost cost = overtaking;
    for (std::size_t node = 0; node < count; ++node, cost -= cost_of_crossing) {
      visit(from[node * from_stride], std::max<Cost>(cost, 0), to[node * to_stride]);
    }
  }
};

}  // namespace

std::uint64_t Relaxation::pass_steps(const Lattice& lattice, Factors factors) {
  std::uint64_t steps = 0;
  std::uint64_t open_strands = 0;
  std::uint64_t open_nodes = 0;
  for (const Layer& layer : lattice.layers()) {
    const bool begins = layer.begins_strand();
    open_strands -= !begins;
    open_nodes -= begins ? 0 : layer.before.count;
    const bool pairs = factors == Factors::pairs;
    const std::uint64_t links = 1 + (pairs ? open_strands * (1 + begins) : 0);
    const std::uint64_t other_nodes = 1 + (pairs ? open_nodes : 0);
    const std::uint64_t nodes = std::max(layer.before.count, layer.after.count);
    steps += 8 * links + nodes * (3 * links + other_nodes);
    open_strands += !layer.ends_strand();
    open_nodes += layer.ends_strand() ? 0 : layer.after.count;
  }
  return steps;
}

std::optional<Relaxation> Relaxation::build(const Lattice& lattice, Factors factors, Work& work) {
  const std::uint64_t steps = pass_steps(lattice, factors);
  if (steps * sizeof(Cost) > max_table_bytes || !work.spend(2 * steps)) return std::nullopt;
  return Relaxation(lattice, factors, steps);
}

Relaxation::Relaxation(const Lattice& lattice, Factors factors, std::uint64_t pass_steps)
    : lattice_(lattice),
      pass_steps_(pass_steps),
      layout_(lay_out_factors(lattice, factors)),
      cells_(layout_.cell_count),
      least_(layout_.factor_count),
      bound_(to_cost(lattice.constant())),
      ruled_out_(lattice.node_count()) {
  for (std::size_t index = lattice.layers().size(); index-- > 0;) {
    share_out(index, gather(index), Direction::backward);
  }
}

template <class Visit>
void Relaxation::for_each_choice(const Layer& layer, const Link& link, Visit visit) {
  const auto others = lattice_.undecided(link.other, link.other_nodes);
  const std::uint32_t from_stride = cell(link, layer.before, 0, 1);
  const std::uint32_t to_stride = cell(link, layer.after, 0, 1);
  const auto choose = [&](std::uint32_t node, bool match, std::size_t overtaken) {
    visit(Choice{2 * node + match, &cells_[link.before + cell(link, layer.before, node, 0)],
                 &cells_[link.after + cell(link, layer.after, layer.follow(node, match), 0)],
                 from_stride, to_stride, link.other_nodes.count, to_cost(overtaken)});
  };
  std::size_t earlier = 0;
  for (std::uint32_t node = 0; node < layer.before.count; ++node) {
    if (layer.allows(node, false)) choose(node, false, 0);
    if (!layer.allows(node, true)) continue;
    const Position source = lattice_.source(layer, node);
    while (earlier < others.size() && others[earlier] < source) ++earlier;
    choose(node, true, earlier);
  }
}

/// Finds what each choice costs in all of the layer's factors together, and returns the least.
Cost Relaxation::gather(std::size_t index) {
  const Layer& layer = lattice_.layers()[index];
  const std::size_t choices = 2 * layer.before.count;
  totals_.assign(choices, infinite);
  for (std::uint32_t node = 0; node < layer.before.count; ++node) {
    if (layer.allows(node, false)) totals_[2 * node] = 0;
    if (layer.allows(node, true)) {
      totals_[2 * node + 1] = to_cost(lattice_.own_cost(layer, node));
    }
  }
  through_.resize(choices * links(index).size());
  Cost* through = through_.data();
  for (const Link& link : links(index)) {
    for_each_choice(layer, link, [&](const Choice& choice) {
      Cost least = infinite;
      choice.for_each_cell(
          [&](Cost from, Cost cost, Cost to) { least = std::min(least, from + cost + to); });
      through[choice.index] = least;
      totals_[choice.index] += least;
    });
    through += choices;
  }
  return *std::min_element(totals_.begin(), totals_.end());
}

/// Gives each factor an equal part of each total, and moves its table across the layer. The shares
/// are rounded down, which can only weaken the bound.
void Relaxation::share_out(std::size_t index, Cost least, Direction direction) {
  const Layer& layer = lattice_.layers()[index];
  const auto count = static_cast<Cost>(links(index).size());
  for (Cost& total : totals_) total = total == infinite ? total : (total - least) / count;
  const Cost* through = through_.data();
  Cost base = least;  // The first factor takes all of it.
  for (const Link& link : links(index)) {
    bound_ += base - least_[link.factor];
    least_[link.factor] = base;
    const auto share = [&](const Choice& choice) {
      return base + totals_[choice.index] - through[choice.index];
    };
    // The tables at the two ends of a factor stay zero.
    if (direction == Direction::forward && !link.is_last) {
      std::fill_n(&cells_[link.after], layer.after.count * link.other_nodes.count, infinite);
      for_each_choice(layer, link, [&](const Choice& choice) {
        choice.for_each_cell([extra = share(choice)](Cost from, Cost cost, Cost& to) {
          to = std::min(to, from + cost + extra);
        });
      });
    } else if (direction == Direction::backward && !link.is_first) {
      std::fill_n(&cells_[link.before], layer.before.count * link.other_nodes.count, infinite);
      for_each_choice(layer, link, [&](const Choice& choice) {
        choice.for_each_cell([extra = share(choice)](Cost& from, Cost cost, Cost to) {
          from = std::min(from, to + cost + extra);
        });
      });
    }
    through += totals_.size();
    base = 0;
  }
}

bool Relaxation::sweep(std::uint64_t to_beat, Work work) {
  if (!work.spend(2 * pass_steps_)) return false;
  const auto& layers = lattice_.layers();
  for (std::size_t index = 0; index < layers.size(); ++index) {
    share_out(index, gather(index), Direction::forward);
  }
  const Cost limit = to_cost(to_beat) - cost_of_crossing;
  for (std::size_t index = layers.size(); index-- > 0;) {
    const Layer& layer = layers[index];
    const Cost least = gather(index);
    Cost elsewhere = bound_;
    for (const Link& link : links(index)) elsewhere -= least_[link.factor];
    for (std::uint32_t node = 0; node < layer.before.count; ++node) {
      if (totals_[2 * node + 1] > limit - elsewhere) ruled_out_[layer.first_match + node] = true;
    }
    share_out(index, least, Direction::backward);
  }
  return true;
}

Piece Relaxation::surviving_piece() const {
  Piece piece = lattice_.piece();
  piece.low = piece.high = piece.best;
  for (const Layer& layer : lattice_.layers()) {
    for (std::uint32_t node = 0; node < layer.before.count; ++node) {
      if (!layer.allows(node, true) || ruled_out_[layer.first_match + node]) continue;
      const Position source = lattice_.source(layer, node);
      piece.low[source] = std::min(piece.low[source], layer.target);
      piece.high[source] = std::max(piece.high[source], layer.target);
    }
  }
  order_limits(piece);
  return piece;
}

}  // namespace swapdiff::distance
