#include "match/chain.h"

#include <algorithm>
#include <cstddef>

#include "support/radix_sort.h"

namespace swapdiff {
namespace {

using RunIndex = std::uint32_t;
constexpr RunIndex no_run = ~RunIndex{0};

std::vector<RunIndex> ranks_on_new_side(const std::vector<Run>& runs) {
  const std::vector<RunIndex> order = sorted_indices(runs, [](Run run) { return run.new_begin; });
  std::vector<RunIndex> ranks(runs.size());
  for (RunIndex rank = 0; rank < runs.size(); ++rank) ranks[order[rank]] = rank;
  return ranks;
}

struct ChainEnd {
  std::uint64_t weight = 0;
  RunIndex last = no_run;
};

/// A Fenwick tree of the heaviest chain that ends at or before each rank.
class BestChains {
 public:
  explicit BestChains(std::size_t size) : tree_(size + 1) {}

  [[nodiscard]] ChainEnd before(std::size_t rank) const {
    ChainEnd best;
    for (; rank > 0; rank &= rank - 1) {
      if (tree_[rank].weight > best.weight) best = tree_[rank];
    }
    return best;
  }

  void offer(std::size_t rank, ChainEnd end) {
    for (++rank; rank < tree_.size() && tree_[rank].weight < end.weight; rank += rank & -rank) {
      tree_[rank] = end;
    }
  }

 private:
  std::vector<ChainEnd> tree_;
};

}  // namespace

Chain heaviest_chain(std::vector<Run> runs, const RunWeight& weigh) {
  radix_sort(runs, [](Run run) { return run.old_begin; });
  if (std::ranges::is_sorted(runs, {}, &Run::new_begin)) return {std::move(runs), {}};

  const std::vector<RunIndex> ranks = ranks_on_new_side(runs);
  std::vector<RunIndex> previous(runs.size());
  BestChains best(runs.size());
  for (RunIndex index = 0; index < runs.size(); ++index) {
    const ChainEnd before = best.before(ranks[index]);
    previous[index] = before.last;
    best.offer(ranks[index], {before.weight + weigh(runs[index]), index});
  }
  std::vector<bool> stays(runs.size());
  for (RunIndex index = best.before(runs.size()).last; index != no_run; index = previous[index]) {
    stays[index] = true;
  }
  Chain chain;
  for (RunIndex index = 0; index < runs.size(); ++index) {
    (stays[index] ? chain.staying : chain.crossing).push_back(runs[index]);
  }
  return chain;
}

}  // namespace swapdiff
