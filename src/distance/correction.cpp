#include "swapdiff/correction.h"

#include "distance/instance.h"

namespace swapdiff {
namespace {

Obstacle find_obstacle(SymbolView old_symbols, SymbolView new_symbols) {
  const distance::Instance instance(old_symbols, new_symbols);
  const auto first_surplus = [&](SymbolView side, auto is_more) {
    for (Position position = 0;; ++position) {
      const Surplus surplus{position, instance.in_shorter.count(side[position]),
                            instance.in_longer.count(side[position])};
      if (is_more(surplus.old_count, surplus.new_count)) return surplus;
    }
  };
  // The shorter side has more of some symbol, so the longer one has more of another.
  return {first_surplus(instance.shorter, std::greater()),
          first_surplus(instance.longer, std::less())};
}

}  // namespace

std::variant<Correction, Obstacle> correct(SymbolView old_symbols, SymbolView new_symbols,
                                           WorkBudget budget, Method method) {
  const bool deletes = old_symbols.size() > new_symbols.size();
  const SymbolView shorter = deletes ? new_symbols : old_symbols;
  const SymbolView longer = deletes ? old_symbols : new_symbols;
  auto result = swap_insert(shorter, longer, budget, method);
  if (!result) return find_obstacle(old_symbols, new_symbols);
  if (!deletes) return Correction{result->distance, std::move(result->matching), result->states};

  Correction correction{result->distance, {}, result->states};
  std::swap(correction.distance.insertions, correction.distance.deletions);
  correction.matching.assign(old_symbols.size(), Correction::deleted);
  for (Position at = 0; at < new_symbols.size(); ++at) {
    correction.matching[result->matching[at]] = at;
  }
  return correction;
}

void for_each_operation(const Correction& correction,
                        const std::function<void(const Operation&)>& visit) {
  const std::vector<Position>& matching = correction.matching;
  std::vector<Position> origins;  // The sequence so far, as old positions.
  for (Position origin = 0; origin < matching.size(); ++origin) {
    if (matching[origin] == Correction::deleted) {
      visit({Operation::Kind::deletion, static_cast<Position>(origins.size()), origin});
    } else {
      origins.push_back(origin);
    }
  }
  // An insertion sort swaps each crossing pair once, and no other.
  for (Position end = 1; end < origins.size(); ++end) {
    for (Position at = end; at > 0 && matching[origins[at - 1]] > matching[origins[at]]; --at) {
      visit({Operation::Kind::swap, at - 1, origins[at - 1], origins[at]});
      std::swap(origins[at - 1], origins[at]);
    }
  }
  auto kept = origins.begin();
  for (Position at = 0; at < origins.size() + correction.distance.insertions; ++at) {
    if (kept != origins.end() && matching[*kept] == at) {
      ++kept;
    } else {
      visit({Operation::Kind::insertion, at});
    }
  }
}

std::optional<WeightedDistance> weigh(const Distance& distance, Costs costs) {
  std::uint64_t swapping = 0;
  std::uint64_t resizing = 0;
  std::uint64_t cost = 0;
  if (__builtin_mul_overflow(distance.swaps, costs.swap, &swapping) ||
      __builtin_mul_overflow(distance.insertions + distance.deletions, costs.insertion,
                             &resizing) ||
      __builtin_add_overflow(swapping, resizing, &cost)) {
    return std::nullopt;
  }
  return WeightedDistance{cost, distance.swaps_lower_bound * costs.swap + resizing};
}

}  // namespace swapdiff
