#include "distance/instance.h"

#include <algorithm>
#include <utility>

namespace swapdiff::distance {
namespace {

Symbol largest(SymbolView symbols) {
  Symbol result = 0;
  for (const Symbol symbol : symbols) result = std::max(result, symbol);
  return result;
}

/// Replaces each symbol by its rank among the distinct symbols, and returns how many there are.
std::uint32_t renumber(std::vector<Symbol>& symbols) {
  std::vector<std::uint64_t> keyed(symbols.size());
  for (std::size_t at = 0; at < symbols.size(); ++at) {
    keyed[at] = std::uint64_t{symbols[at]} << 32 | at;
  }
  std::sort(keyed.begin(), keyed.end());
  Symbol rank = 0;
  for (std::size_t at = 0; at < keyed.size(); ++at) {
    rank += at > 0 && keyed[at] >> 32 != keyed[at - 1] >> 32;
    symbols[static_cast<Position>(keyed[at])] = rank;
  }
  return rank + 1;
}

}  // namespace

Alphabet::Alphabet(SymbolView shorter, SymbolView longer) : shorter_(shorter), longer_(longer) {
  const Symbol top = std::max(largest(shorter), largest(longer));
  if (top < std::min<std::size_t>(4 * (shorter.size() + longer.size()) + 256, unmatched - 2)) {
    size_ = top + 1;
    return;
  }
  renumbered_.assign(shorter.begin(), shorter.end());
  renumbered_.insert(renumbered_.end(), longer.begin(), longer.end());
  size_ = renumber(renumbered_);
  shorter_ = SymbolView(renumbered_).first(shorter.size());
  longer_ = SymbolView(renumbered_).last(longer.size());
}

Occurrences::Occurrences(SymbolView sequence, std::uint32_t alphabet_size)
    : starts_(alphabet_size + 2), positions_(sequence.size()) {
  // A counting sort, shifted by one so that filling leaves each start in its own place.
  for (const Symbol symbol : sequence) ++starts_[symbol + 2];
  for (std::size_t at = 2; at < starts_.size(); ++at) starts_[at] += starts_[at - 1];
  for (Position at = 0; at < sequence.size(); ++at) positions_[starts_[sequence[at] + 1]++] = at;
}

std::vector<Position> next_occurrences(SymbolView sequence, std::uint32_t alphabet_size) {
  std::vector<Position> next(sequence.size());
  std::vector<Position> following(alphabet_size, unmatched);
  for (auto at = static_cast<Position>(sequence.size()); at-- > 0;) {
    next[at] = std::exchange(following[sequence[at]], at);
  }
  return next;
}

Instance::Instance(SymbolView shorter_symbols, SymbolView longer_symbols)
    : alphabet(shorter_symbols, longer_symbols),
      shorter(alphabet.shorter()),
      longer(alphabet.longer()),
      in_shorter(shorter, alphabet.size()),
      in_longer(longer, alphabet.size()) {
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (is_free(symbol)) free_symbols.push_back(symbol);
  }
}

bool Instance::has_surplus() const {
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (in_shorter.count(symbol) > in_longer.count(symbol)) return true;
  }
  return false;
}

Matching Instance::forced_matching() const {
  Matching matching(shorter.size(), unmatched);
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (spare(symbol) > 0) continue;
    const auto sources = in_shorter.of(symbol);
    const auto targets = in_longer.of(symbol);
    for (std::size_t k = 0; k < sources.size(); ++k) matching[sources[k]] = targets[k];
  }
  return matching;
}

}  // namespace swapdiff::distance
