#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace swapdiff {

/// Sorts stably by an unsigned key, in linear time for long lists. `key_of` should be cheap.
template <class Item, class KeyOf>
void radix_sort(std::vector<Item>& items, const KeyOf& key_of) {
  constexpr std::size_t fewest_worth_it = 256;
  constexpr int digit_bits = 11;
  constexpr std::uint64_t digit_mask = (1U << digit_bits) - 1;
  if (std::ranges::is_sorted(items, {}, key_of)) return;
  if (items.size() < fewest_worth_it) {
    std::ranges::stable_sort(items, {}, key_of);
    return;
  }
  std::uint64_t varying = 0;
  for (const Item& item : items) varying |= key_of(item) ^ key_of(items.front());
  std::vector<Item> sorted(items.size());
  while (varying != 0) {
    const int shift = std::countr_zero(varying);
    varying &= ~(digit_mask << shift);
    const auto digit = [&](const Item& item) { return key_of(item) >> shift & digit_mask; };
    std::array<std::uint32_t, digit_mask + 1> starts{};
    for (const Item& item : items) ++starts[digit(item)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::uint32_t{0});
    for (const Item& item : items) sorted[starts[digit(item)]++] = item;
    items.swap(sorted);
  }
}

/// The indices of `items` in the order of their keys.
template <class Item, class KeyOf>
[[nodiscard]] std::vector<std::uint32_t> sorted_indices(const std::vector<Item>& items,
                                                        const KeyOf& key_of) {
  std::vector<std::uint32_t> indices(items.size());
  std::iota(indices.begin(), indices.end(), 0);
  // With the keys side by side, the sort's jumps stay in the cache.
  std::vector<decltype(key_of(items.front()))> keys(items.size());
  std::ranges::transform(items, keys.begin(), key_of);
  radix_sort(indices, [&](std::uint32_t index) { return keys[index]; });
  return indices;
}

}  // namespace swapdiff
