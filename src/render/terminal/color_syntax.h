#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace swapdiff {

/// The sequence for a colour in the syntax of git's config, such as "bold red #202020".
[[nodiscard]] std::optional<std::string> parse_color(std::string_view description);

/// What to say of a `color.diff.SLOT` that is none.
[[nodiscard]] inline std::string bad_color_phrase(std::string_view slot, const std::string& value) {
  return "color.diff." + std::string(slot) + " is not a colour: '" + value + "'";
}

struct Rgb {
  std::array<int, 3> parts;

  [[nodiscard]] bool is_light() const {
    return 3 * parts[0] + 6 * parts[1] + parts[2] >= 10 * 0x80;
  }
  /// "#rrggbb".
  [[nodiscard]] std::string hex() const;
};

/// The background that a sequence from `parse_color` sets or, without one, the colour of its
/// letters. The sixteen named colours are the terminal's to choose, and are taken as in xterm.
[[nodiscard]] std::optional<Rgb> main_color_of(std::string_view sequence);

/// Whether such a sequence says what colour the letters have.
[[nodiscard]] bool sets_foreground(std::string_view sequence);

}  // namespace swapdiff
