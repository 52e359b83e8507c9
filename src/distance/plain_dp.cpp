#include "distance/plain_dp.h"

#include <algorithm>

#include "distance/fenwick.h"
#include "distance/state_layer.h"

namespace swapdiff::distance {
namespace {

/// Reads the longer sequence from the left. A state says how many of each free symbol are matched.
/// Crossings between two forced symbols are the same in every state, so costs leave them out.
class PlainDp {
 public:
  explicit PlainDp(const Instance& instance)
      : instance_(instance),
        matching_(instance.forced_matching()),
        forced_source_(instance.longer.size(), unmatched),
        waiting_forced_(instance.shorter.size()),
        counters_(instance.free_symbols.size()),
        seen_(instance.free_symbols.size()) {
    for (Position source = 0; source < matching_.size(); ++source) {
      if (matching_[source] == unmatched) continue;
      forced_source_[matching_[source]] = source;
      waiting_forced_.add(source, 1);
    }
    layer_.reset(counters_.size(), 1);
    layer_.offer(counters_, 0, 0);
  }

  std::optional<Matching> run(Work& work) {
    for (Position target = 0; target < instance_.longer.size(); ++target) {
      work.count_states(layer_.size());
      if (instance_.in_shorter.count(instance_.longer[target]) == 0) continue;
      // About one step for each byte that the next layer can take.
      const std::uint64_t steps = layer_.size() * (32 + 6 * counters_.size());
      if (steps + 4 * origins_.size() > max_table_bytes || !work.spend(steps)) return std::nullopt;
      next_.reset(counters_.size(), 2 * layer_.size());
      if (forced_source_[target] != unmatched) {
        take_forced(forced_source_[target]);
      } else {
        branch(target);
      }
      std::swap(layer_, next_);
    }
    trace_back();
    return std::move(matching_);
  }

 private:
  using Layer = StateLayer<std::uint32_t>;

  struct Step {
    Position target;
    std::size_t first_origin;
  };

  /// The unmatched free symbols that `source` passes on its way to the front.
  [[nodiscard]] std::int64_t waiting_free(Layer::Row matched, Position source) const {
    std::int64_t count = 0;
    for (std::size_t index = 0; index < matched.size(); ++index) {
      const auto rest =
          instance_.in_shorter.of(instance_.free_symbols[index]).subspan(matched[index]);
      if (rest.empty() || rest.front() >= source) continue;
      count += std::lower_bound(rest.begin(), rest.end(), source) - rest.begin();
    }
    return count;
  }

  /// States keep their numbers, so the step needs no record.
  void take_forced(Position source) {
    waiting_forced_.add(source, -1U);
    for (std::uint32_t state = 0; state < layer_.size(); ++state) {
      const auto matched = layer_.row(state);
      next_.offer(matched, layer_.cost(state) + waiting_free(matched, source), 0);
    }
  }

  void branch(Position target) {
    const Symbol symbol = instance_.longer[target];
    const std::size_t index = free_index(symbol);
    const auto sources = instance_.in_shorter.of(symbol);
    const std::uint32_t seen = seen_[index]++;
    for (std::uint32_t state = 0; state < layer_.size(); ++state) {
      const auto matched = layer_.row(state);
      if (matched[index] < sources.size()) {
        const Position source = sources[matched[index]];
        const std::int64_t swaps = waiting_forced_.before(source) + waiting_free(matched, source);
        counters_.assign(matched.begin(), matched.end());
        ++counters_[index];
        next_.offer(counters_, layer_.cost(state) + swaps, 2 * state + 1);
        if (swaps == 0) continue;  // Equal first symbols are always matched (the paper's Lemma 1).
      }
      const bool spare_remains = seen - matched[index] < instance_.spare(symbol);
      if (spare_remains) next_.offer(matched, layer_.cost(state), 2 * state);
    }
    steps_.push_back({target, origins_.size()});
    origins_.insert(origins_.end(), next_.origins().begin(), next_.origins().end());
  }

  void trace_back() {
    std::uint32_t state = 0;  // The last layer has one state, in which all is matched.
    counters_.assign(layer_.row(0).begin(), layer_.row(0).end());
    for (; !steps_.empty(); steps_.pop_back()) {
      const Step& step = steps_.back();
      const std::uint32_t origin = origins_[step.first_origin + state];
      state = origin / 2;
      if (origin % 2 == 0) continue;
      const Symbol symbol = instance_.longer[step.target];
      matching_[instance_.in_shorter.of(symbol)[--counters_[free_index(symbol)]]] = step.target;
    }
  }

  [[nodiscard]] std::size_t free_index(Symbol symbol) const {
    const auto& symbols = instance_.free_symbols;
    return std::lower_bound(symbols.begin(), symbols.end(), symbol) - symbols.begin();
  }

  const Instance& instance_;
  Matching matching_;
  std::vector<Position> forced_source_;
  Fenwick waiting_forced_;
  std::vector<std::uint32_t> counters_;
  std::vector<std::uint32_t> seen_;
  Layer layer_;
  Layer next_;
  std::vector<Step> steps_;
  std::vector<std::uint32_t> origins_;  // Twice the state before, plus one if it matched.
};

}  // namespace

std::optional<Matching> plain_dp(const Instance& instance, Work& work) {
  if (!work.spend(8 * instance.longer.size())) return std::nullopt;
  return PlainDp(instance).run(work);
}

}  // namespace swapdiff::distance
