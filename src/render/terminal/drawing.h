#pragma once

#include <string_view>

namespace swapdiff {

/// The characters that the terminal views draw with.
struct Drawing {
  // One column each.
  std::string_view rule;
  std::string_view divider;
  std::string_view move_rail;
  std::string_view copy_rail;
  std::string_view reordering_rail;
  std::string_view space;
  std::string_view tab;
  std::string_view line_end;
  std::string_view wrapped;
  std::string_view mechanical;
  // Two columns each.
  std::string_view departure;
  std::string_view arrival;
  std::string_view copy;
  // Any width.
  std::string_view arrow;
  std::string_view ellipsis;
};

inline constexpr Drawing unicode_drawing{"━", "│", "┃",  "║",  "╎",  "·", "→", "¶",
                                         "↳", "≈", "<━", "┏━", "╔═", "→", "…"};
inline constexpr Drawing ascii_drawing{"=", "|", ">",  "=",  ":",  "_",  ">",  "$",
                                       "`", "=", "<<", ">>", "==", "->", "..."};

}  // namespace swapdiff
