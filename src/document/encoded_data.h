#pragma once

#include <cstddef>
#include <string_view>

#include "swapdiff/text.h"

namespace swapdiff {

/// A shorter run may be a hash or a key, which a person compares by eye.
inline constexpr std::size_t least_encoded_size = 256;

/// How many bytes at the start of a text belong to the alphabet of base64 or of hexadecimal.
[[nodiscard]] std::size_t encoded_run(std::string_view text);

/// Whether such a run is data, not a rule of dashes or a row of names.
[[nodiscard]] bool is_encoded_data(std::string_view run);

/// How many of some lines, from the first on, make a block of base64. 0 if they are too few.
[[nodiscard]] std::uint32_t count_encoded_lines(const Text& text, LineSpan lines);

}  // namespace swapdiff
