#include "swapdiff/swap_insert.h"

#include <algorithm>
#include <numeric>

#include "distance/first_matching.h"
#include "distance/plain_dp.h"
#include "distance/solver.h"

namespace swapdiff {
namespace {

using namespace distance;

// For each symbol of the input: what it takes to start the full solver, and the least budget that
// is worth starting it with. The latter also keeps its memory in proportion to the budget.
constexpr std::uint64_t setup_steps = 12;
constexpr std::uint64_t least_steps = 72;

SwapInsertResult proven(Matching matching) {
  const std::uint64_t swaps = count_crossings(matching);
  return {{swaps, swaps}, std::move(matching)};
}

/// The answer where there is no budget for a search.
SwapInsertResult estimate(const Instance& instance) {
  SwapInsertResult result = proven(first_matching(instance));
  result.distance.swaps_lower_bound = count_crossings(instance.forced_matching());
  return result;
}

SwapInsertResult search(const Instance& instance, Method method, Work& work) {
  if (instance.free_symbols.empty()) return proven(instance.forced_matching());
  if (method == Method::plain) {
    auto matching = plain_dp(instance, work);
    return matching ? proven(std::move(*matching)) : estimate(instance);
  }
  const std::uint64_t size = instance.shorter.size() + instance.longer.size();
  if (work.left() < least_steps * size) return estimate(instance);
  work.settle(setup_steps * size);
  Piece piece = whole_piece(instance, first_matching(instance));
  const std::uint64_t gap = solve(piece, work);
  SwapInsertResult result = proven(std::move(piece.best));
  result.distance.swaps_lower_bound -= gap;
  return result;
}

std::optional<SwapInsertResult> match_middle(SymbolView shorter, SymbolView longer, Method method,
                                             WorkBudget budget) {
  if (auto embedding = embed(shorter, longer)) return SwapInsertResult{{}, std::move(*embedding)};
  const Instance instance(shorter, longer);
  if (instance.has_surplus()) return std::nullopt;
  Work work(budget.steps);
  SwapInsertResult result = search(instance, method, work);
  result.states = work.states();
  // It is not a subsequence, so something crosses.
  result.distance.swaps_lower_bound = std::max<std::uint64_t>(result.distance.swaps_lower_bound, 1);
  return result;
}

}  // namespace

std::optional<SwapInsertResult> swap_insert(SymbolView shorter, SymbolView longer,
                                            WorkBudget budget, Method method) {
  if (shorter.size() > longer.size()) return std::nullopt;
  const auto prefix = static_cast<Position>(
      std::mismatch(shorter.begin(), shorter.end(), longer.begin()).first - shorter.begin());
  const auto suffix = static_cast<Position>(
      std::mismatch(shorter.rbegin(), shorter.rend() - prefix, longer.rbegin()).first -
      shorter.rbegin());
  auto result =
      match_middle(shorter.subspan(prefix, shorter.size() - prefix - suffix),
                   longer.subspan(prefix, longer.size() - prefix - suffix), method, budget);
  if (!result) return result;
  Matching& matching = result->matching;
  for (Position& target : matching) target += prefix;
  matching.insert(matching.begin(), prefix, 0);
  matching.resize(shorter.size());
  std::iota(matching.begin(), matching.begin() + prefix, 0);
  std::iota(matching.end() - suffix, matching.end(), longer.size() - suffix);
  result->distance.insertions = longer.size() - shorter.size();
  return result;
}

}  // namespace swapdiff
