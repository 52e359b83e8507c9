#include "distance/factors.h"

#include <optional>
#include <utility>

namespace swapdiff::distance {
namespace {

class Linker {
 public:
  explicit Linker(Strand strand_count)
      : nobody_(strand_count), factors_of_(strand_count + 1), nodes_(strand_count + 1) {}

  void open_alone(Strand strand) { open_pair(strand, nobody_); }

  void open_pair(Strand row, Strand column) {
    factors_of_[row].push_back(layout_.factor_count);
    factors_of_[column].push_back(layout_.factor_count);
    factors_.push_back({row, column});
    ++layout_.factor_count;
  }

  /// Takes the layers in order.
  void link(const Layer& layer) {
    std::erase_if(factors_of_[layer.strand], [&](std::uint32_t index) {
      return has_ended(factors_[index].row) || has_ended(factors_[index].column);
    });
    for (const std::uint32_t index : factors_of_[layer.strand]) link(layer, index);
    layout_.first_link.push_back(static_cast<std::uint32_t>(layout_.links.size()));
    nodes_[layer.strand] = layer.after;
  }

  FactorLayout finish() { return std::move(layout_); }

 private:
  struct Factor {
    Strand row;
    Strand column;
    std::optional<std::uint32_t> last_table = {};
  };

  [[nodiscard]] bool has_ended(Strand strand) const {
    return nodes_[strand].count == 1 && nodes_[strand].first > 0;
  }

  void link(const Layer& layer, std::uint32_t index) {
    Factor& factor = factors_[index];
    const bool own_is_row = factor.row == layer.strand;
    const Strand other = own_is_row ? factor.column : factor.row;
    const auto add_table = [&](Nodes own) {
      return std::exchange(layout_.cell_count,
                           layout_.cell_count + own.count * nodes_[other].count);
    };
    const bool is_first = !factor.last_table;
    const std::uint32_t before = is_first ? add_table(layer.before) : *factor.last_table;
    factor.last_table = add_table(layer.after);
    layout_.links.push_back({index, before, *factor.last_table,
                             other == nobody_ ? layer.strand : other, nodes_[other], own_is_row,
                             is_first, layer.ends_strand()});
  }

  Strand nobody_;  // The partner of a strand alone. It has one node throughout.
  std::vector<Factor> factors_;
  std::vector<std::vector<std::uint32_t>> factors_of_;
  std::vector<Nodes> nodes_;
  FactorLayout layout_{{}, {0}};
};

}  // namespace

FactorLayout lay_out_factors(const Lattice& lattice, Factors factors) {
  const Piece& piece = lattice.piece();
  const auto next_target = next_occurrences(piece.target_strand, piece.strand_count);
  std::vector<Layer> beginnings;
  for (const Layer& layer : lattice.layers()) {
    if (layer.begins_strand()) beginnings.push_back(layer);
  }
  Linker linker(piece.strand_count);
  auto upcoming = beginnings.begin();
  for (const Layer& layer : lattice.layers()) {
    if (layer.begins_strand()) {
      linker.open_alone(layer.strand);
      ++upcoming;
    }
    if (factors == Factors::pairs && !layer.ends_strand()) {
      const Position next = next_target[layer.target];
      for (auto later = upcoming; later != beginnings.end() && later->target < next; ++later) {
        linker.open_pair(layer.strand, later->strand);
      }
    }
    linker.link(layer);
  }
  return linker.finish();
}

}  // namespace swapdiff::distance
