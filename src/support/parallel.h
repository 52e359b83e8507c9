#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace swapdiff {

/// Calls `work(0)` to `work(count - 1)` on up to `jobs` threads, the caller's among them. If any
/// call throws, the exception of the lowest index is rethrown, as it would be on one thread.
void parallel_for(unsigned jobs, std::size_t count, const std::function<void(std::size_t)>& work);

/// The results of such work, in order. It empties the parts.
template <class Item>
[[nodiscard]] std::vector<Item> concatenated(std::vector<std::vector<Item>>& parts) {
  if (parts.size() == 1) return std::move(parts.front());
  std::size_t size = 0;
  for (const std::vector<Item>& part : parts) size += part.size();
  std::vector<Item> all;
  all.reserve(size);
  for (std::vector<Item>& part : parts) {
    all.insert(all.end(), part.begin(), part.end());
    part = std::vector<Item>();
  }
  return all;
}

}  // namespace swapdiff
