#pragma once

#include <cstddef>
#include <string_view>

namespace swapdiff {

/// How many bytes two texts share at their starts, and how many more at their ends.
struct SharedEnds {
  std::size_t prefix = 0;
  std::size_t suffix = 0;
};

[[nodiscard]] SharedEnds shared_ends(std::string_view one, std::string_view other);

[[nodiscard]] std::size_t common_prefix(std::string_view one, std::string_view other);

}  // namespace swapdiff
