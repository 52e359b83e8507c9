#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace swapdiff {

/// The size of the escape sequence for colours that a text starts with, or zero.
[[nodiscard]] inline std::size_t color_code_size(std::string_view text) {
  if (!text.starts_with("\x1b[")) return 0;
  const std::size_t end = text.find_first_not_of("0123456789;:", 2);
  return end != std::string_view::npos && text[end] == 'm' ? end + 1 : 0;
}

[[nodiscard]] inline std::string without_color_codes(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; (at = text.find('\x1b')) != std::string_view::npos;) {
    const std::size_t size = color_code_size(text.substr(at));
    plain += text.substr(0, size > 0 ? at : at + 1);
    text.remove_prefix(at + std::max<std::size_t>(size, 1));
  }
  return plain += text;
}

}  // namespace swapdiff
