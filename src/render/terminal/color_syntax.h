#pragma once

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

/// Whether such a sequence says what colour the letters have.
[[nodiscard]] bool sets_foreground(std::string_view sequence);

}  // namespace swapdiff
