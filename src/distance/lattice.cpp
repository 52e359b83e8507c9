#include "distance/lattice.h"

#include "distance/fenwick.h"

namespace swapdiff::distance {
namespace {

/// Keeps every sum of fixed-point costs far below 2^63.
constexpr Position max_sources = 1 << 21;

template <class Visit>
void for_each_layer(const Piece& piece, Visit visit) {
  std::vector<bool> is_low(piece.targets());
  std::vector<bool> is_high(piece.targets());
  for (Position source = 0; source < piece.sources(); ++source) {
    is_low[piece.low[source]] = true;
    is_high[piece.high[source]] = true;
  }
  std::vector<Nodes> nodes(piece.strand_count);
  for (Position target = 0; target < piece.targets(); ++target) {
    const Strand strand = piece.target_strand[target];
    const Nodes before = nodes[strand];
    const Nodes after{before.first + is_high[target],
                      before.count + is_low[target] - is_high[target]};
    nodes[strand] = after;
    if (before.count > 1 || after.count > 1) visit(Layer{target, strand, before, after});
  }
}

}  // namespace

std::optional<Lattice> Lattice::build(const Piece& piece, Work& work) {
  if (piece.sources() > max_sources) return std::nullopt;
  std::uint64_t nodes = 0;
  for_each_layer(piece, [&](const Layer& layer) { nodes += layer.before.count; });
  const std::uint64_t steps = 12 * piece.size() + 4 * nodes;
  if (steps > max_table_bytes || 4 * steps > work.left()) return std::nullopt;
  work.settle(steps);
  return Lattice(piece);
}

Lattice::Lattice(const Piece& piece)
    : piece_(piece),
      sources_(piece.source_strand, piece.strand_count),
      constant_(fixed_crossings(piece)) {
  std::uint32_t nodes = 0;
  for_each_layer(piece, [&](Layer layer) {
    layer.first_match = nodes;
    nodes += layer.before.count;
    layers_.push_back(layer);
  });
  own_costs_.resize(nodes);
  prompt_.resize(nodes);
  price_matches();
}

void Lattice::price_matches() {
  std::vector<std::uint32_t> layer_at(piece_.targets());
  for (std::uint32_t index = 0; index < layers_.size(); ++index) {
    layer_at[layers_[index].target] = index;
  }
  std::vector<Position> next_target = next_occurrences(piece_.target_strand, piece_.strand_count);
  std::vector<std::uint32_t> matched(piece_.strand_count);
  // The lower limits of earlier sources. A fixed one counts twice: once it lies to the left it is
  // not crossed, and it is no longer one of the later fixed sources to the left either.
  Fenwick earlier(piece_.targets());
  for (Position source = 0; source < piece_.sources(); ++source) {
    if (piece_.is_fixed(source)) {
      earlier.add(piece_.low[source], 2);
      continue;
    }
    const std::uint32_t rank = matched[piece_.source_strand[source]]++;
    const Position high = piece_.high[source];
    const std::uint32_t within_limits = earlier.before(high + 1);
    for (Position target = piece_.low[source]; target <= high; target = next_target[target]) {
      const Layer& layer = layers_[layer_at[target]];
      const std::uint32_t fixed_to_the_left = target - layer_at[target];
      const std::uint32_t passed = earlier.before(target + 1);
      const std::uint32_t at = layer.first_match + rank - layer.before.first;
      own_costs_[at] = source + fixed_to_the_left - passed;
      prompt_[at] = passed == within_limits;
    }
    earlier.add(piece_.low[source], 1);
  }
}

}  // namespace swapdiff::distance
