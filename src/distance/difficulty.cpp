#include <algorithm>
#include <cmath>

#include "distance/instance.h"
#include "swapdiff/correction.h"

namespace swapdiff {
namespace {

void multiply_bound(Difficulty& difficulty, std::uint64_t factor) {
  difficulty.table_bound_log10 += std::log10(static_cast<double>(factor));
  auto& bound = difficulty.table_bound;
  if (bound && __builtin_mul_overflow(*bound, factor, &*bound)) bound.reset();
}

/// (n + 1) (1 + Σ (m_α - g_α)) Π (g_α + 1). Where every symbol has an imbalance, d takes the place
/// of the least factor of the product.
void bound_table(Difficulty& difficulty, std::vector<std::uint32_t> imbalances) {
  difficulty.table_bound = 1;
  std::uint64_t balanced = difficulty.longer_size;
  for (const std::uint32_t imbalance : imbalances) balanced -= imbalance;
  multiply_bound(difficulty, difficulty.shorter_size + 1);
  multiply_bound(difficulty, balanced + 1);
  if (imbalances.size() == difficulty.alphabet_size) {
    imbalances.erase(std::min_element(imbalances.begin(), imbalances.end()));
    multiply_bound(difficulty, difficulty.alphabet_size);
  }
  for (const std::uint32_t imbalance : imbalances) multiply_bound(difficulty, imbalance + 1);
}

}  // namespace

Difficulty measure_difficulty(SymbolView old_symbols, SymbolView new_symbols) {
  if (old_symbols.size() > new_symbols.size()) std::swap(old_symbols, new_symbols);
  const distance::Instance instance(old_symbols, new_symbols);
  Difficulty difficulty{old_symbols.size(), new_symbols.size()};
  std::vector<std::uint32_t> imbalances;
  for (Symbol symbol = 0; symbol < instance.alphabet.size(); ++symbol) {
    const std::uint32_t in_shorter = instance.in_shorter.count(symbol);
    const std::uint32_t in_longer = instance.in_longer.count(symbol);
    difficulty.alphabet_size += in_shorter + in_longer > 0;
    if (in_shorter == 0 || in_longer <= in_shorter) continue;
    imbalances.push_back(std::min(in_shorter, in_longer - in_shorter));
    difficulty.imbalance = std::max(difficulty.imbalance, imbalances.back());
  }
  difficulty.effective_alphabet = static_cast<std::uint32_t>(imbalances.size());
  if (!imbalances.empty() && !instance.has_surplus())
    bound_table(difficulty, std::move(imbalances));
  return difficulty;
}

}  // namespace swapdiff
