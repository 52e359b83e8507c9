#include "swapdiff/swap_insert.h"

#include <algorithm>
#include <numeric>

#include "distance/first_matching.h"
#include "distance/plain_dp.h"

namespace swapdiff {
namespace {

using namespace distance;

std::optional<SwapInsertResult> solve_trimmed(SymbolView shorter, SymbolView longer, Work& work) {
  if (auto embedding = embed(shorter, longer)) return SwapInsertResult{{}, std::move(*embedding)};
  const Instance instance(shorter, longer);
  if (instance.first_surplus()) return std::nullopt;
  SwapInsertResult result;
  std::uint64_t states = 0;
  auto exact =
      instance.free_symbols.empty() ? instance.forced_matching() : plain_dp(instance, work, states);
  result.matching = exact ? std::move(*exact) : first_matching(instance);
  result.distance.swaps = count_crossings(result.matching);
  result.distance.swaps_lower_bound =
      exact ? result.distance.swaps
            : std::max<std::uint64_t>(1, count_crossings(instance.forced_matching()));
  return result;
}

}  // namespace

std::optional<SwapInsertResult> swap_insert(SymbolView shorter, SymbolView longer,
                                            WorkBudget budget) {
  if (shorter.size() > longer.size()) return std::nullopt;
  const auto prefix = static_cast<Position>(
      std::mismatch(shorter.begin(), shorter.end(), longer.begin()).first - shorter.begin());
  const auto suffix = static_cast<Position>(
      std::mismatch(shorter.rbegin(), shorter.rend() - prefix, longer.rbegin()).first -
      shorter.rbegin());
  Work work(budget.steps);
  auto result = solve_trimmed(shorter.subspan(prefix, shorter.size() - prefix - suffix),
                              longer.subspan(prefix, longer.size() - prefix - suffix), work);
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
