#pragma once

#include <algorithm>
#include <string_view>

namespace swapdiff {

[[nodiscard]] constexpr bool is_blank_byte(char byte) {
  return byte == ' ' || byte == '\t' || byte == '\n' || byte == '\r';
}

[[nodiscard]] constexpr std::string_view without_leading_blanks(std::string_view text) {
  while (!text.empty() && is_blank_byte(text.front())) text.remove_prefix(1);
  return text;
}

[[nodiscard]] constexpr std::string_view without_trailing_blanks(std::string_view text) {
  while (!text.empty() && is_blank_byte(text.back())) text.remove_suffix(1);
  return text;
}

[[nodiscard]] constexpr std::string_view indentation_of(std::string_view line) {
  return line.substr(0, line.size() - without_leading_blanks(line).size());
}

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
