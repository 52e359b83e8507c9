#pragma once

#include <algorithm>
#include <functional>
#include <span>

namespace swapdiff {

/// The items with one key, in a range that is sorted by it. Clang 14 cannot compile the result type
/// of `std::ranges::equal_range`.
template <class Items, class Key, class KeyOf>
[[nodiscard]] auto with_key(const Items& items, const Key& key, KeyOf key_of) {
  const auto first = std::ranges::lower_bound(items, key, {}, key_of);
  // Most keys have few items, and a second search of the whole range would miss the cache again.
  constexpr std::ptrdiff_t few = 8;
  const bool has_few = items.end() - first > few && key < std::invoke(key_of, first[few]);
  return std::span(
      first, std::ranges::upper_bound(first, has_few ? first + few : items.end(), key, {}, key_of));
}

}  // namespace swapdiff
