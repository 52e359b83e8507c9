#pragma once

#include <array>
#include <string_view>

#include "swapdiff/file_pair.h"

namespace swapdiff {

/// In the order of `FileRole`.
inline constexpr std::array<std::string_view, 6> role_names = {"source", "test", "docs",
                                                               "config", "lock", "generated"};

/// By its attributes, or else by the usual conventions for paths.
[[nodiscard]] FileRole role_of(const FilePair& pair);

}  // namespace swapdiff
