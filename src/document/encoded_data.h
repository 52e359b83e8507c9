#pragma once

#include <cstddef>
#include <string_view>

namespace swapdiff {

/// A shorter run may be a hash or a key, which a person compares by eye.
inline constexpr std::size_t least_encoded_size = 256;

/// How many bytes at the start of a text belong to the alphabet of base64 or of hexadecimal.
[[nodiscard]] std::size_t encoded_run(std::string_view text);

/// Whether such a run is data, not a rule of dashes or a row of names.
[[nodiscard]] bool is_encoded_data(std::string_view run);

}  // namespace swapdiff
