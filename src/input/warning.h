#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace swapdiff {

/// Something in a change that is seldom meant. Its names and paths are untrusted.
struct Warning {
  enum class Kind : std::uint8_t {
    conflict_markers,
    still_used,  ///< The function `name`, which is gone or is now `new_name`.
    search_stopped,
    executable,
    large_file,
  };
  struct Place {
    std::string path;
    std::uint32_t line = 0;   ///< From 1, or 0 for a whole file.
    std::uint64_t bytes = 0;  ///< Of a large one.
  };

  Kind kind = Kind::conflict_markers;
  std::vector<Place> places{};
  std::string name{};
  std::string new_name{};
};

}  // namespace swapdiff
