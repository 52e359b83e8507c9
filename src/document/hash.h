#pragma once

#include <cstdint>
#include <string_view>

namespace swapdiff {

/// Equal hashes only suggest equal text. Nothing that soundness rests on may trust one.
using TextHash = std::uint32_t;

[[nodiscard]] TextHash hash_text(std::string_view text, TextHash seed = 0);

}  // namespace swapdiff
