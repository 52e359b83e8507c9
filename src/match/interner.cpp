#include "match/interner.h"

#include <bit>

namespace swapdiff {

Interner::Interner(std::size_t expected) : slots_(std::bit_ceil(expected + expected / 2 + 16)) {
  spellings_.reserve(expected);
}

Symbol Interner::intern(std::string_view spelling, TextHash hash) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t index = hash & mask;
  for (; slots_[index].symbol != vacant; index = (index + 1) & mask) {
    const Slot slot = slots_[index];
    if (slot.hash == hash && spellings_[slot.symbol] == spelling) return slot.symbol;
  }
  const auto symbol = static_cast<Symbol>(spellings_.size());
  slots_[index] = {hash, symbol};
  spellings_.push_back(spelling);
  if (spellings_.size() * 4 > slots_.size() * 3) grow();
  return symbol;
}

std::vector<Position> Interner::first_places_in(SymbolView model) {
  std::vector<Position> places;
  for (Position at = 0; at < model.size(); ++at) {
    if (model[at] == places.size()) places.push_back(at);
  }
  return places;
}

void Interner::prefetch_spellings(std::span<const TextHash> hashes) const {
  const auto each_likely_match = [&](const auto& visit) {
    for (const TextHash hash : hashes) {
      const Slot slot = slots_[hash & (slots_.size() - 1)];
      if (slot.hash == hash && slot.symbol != vacant) visit(spellings_[slot.symbol]);
    }
  };
  each_likely_match([](const std::string_view& spelling) { __builtin_prefetch(&spelling); });
  each_likely_match([](const std::string_view& spelling) { __builtin_prefetch(spelling.data()); });
}

void Interner::grow() {
  std::vector<Slot> larger(slots_.size() * 2);
  const std::size_t mask = larger.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.symbol == vacant) continue;
    std::size_t index = slot.hash & mask;
    while (larger[index].symbol != vacant) index = (index + 1) & mask;
    larger[index] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace swapdiff
