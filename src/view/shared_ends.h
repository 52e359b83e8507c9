#pragma once

#include <algorithm>
#include <string_view>

namespace swapdiff {

/// How many bytes two texts share at their starts, and how many more at their ends.
struct SharedEnds {
  std::size_t prefix = 0;
  std::size_t suffix = 0;
};

[[nodiscard]] inline SharedEnds shared_ends(std::string_view a, std::string_view b) {
  const std::size_t prefix =
      std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
  a.remove_prefix(prefix);
  b.remove_prefix(prefix);
  const auto suffix = std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin();
  return {prefix, static_cast<std::size_t>(suffix)};
}

}  // namespace swapdiff
