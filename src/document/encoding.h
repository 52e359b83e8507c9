#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "swapdiff/text.h"

namespace swapdiff {

struct ByteOrderMark {
  Encoding encoding = Encoding::bytes;
  std::uint8_t size = 0;
};

/// The mark that the content starts with. UTF-16's counts only if whole code units follow it.
[[nodiscard]] ByteOrderMark find_byte_order_mark(std::string_view stored);

/// Loses nothing: a lone surrogate becomes three bytes, as if it were a character.
[[nodiscard]] std::string utf16_to_utf8(std::string_view units, Encoding encoding);

/// How many code units `utf16_to_utf8` turned into these bytes.
[[nodiscard]] std::uint32_t count_utf16_units(std::string_view utf8);

/// One step through UTF-8. A byte that is not valid is a step of its own.
struct CodePoint {
  static constexpr std::int32_t invalid = -1;
  std::int32_t value = invalid;
  std::uint32_t size = 1;
};

/// `text` must not be empty.
[[nodiscard]] CodePoint first_code_point(std::string_view text);

[[nodiscard]] bool is_valid_utf8(std::string_view text);

}  // namespace swapdiff
