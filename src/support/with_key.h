#pragma once

#include <algorithm>
#include <span>

namespace swapdiff {

/// The items with one key, in a range that is sorted by it. Clang 14 cannot compile the result type
/// of `std::ranges::equal_range`.
template <class Items, class Key, class KeyOf>
[[nodiscard]] auto with_key(const Items& items, const Key& key, KeyOf key_of) {
  const auto first = std::ranges::lower_bound(items, key, {}, key_of);
  return std::span(first, std::ranges::upper_bound(first, items.end(), key, {}, key_of));
}

}  // namespace swapdiff
