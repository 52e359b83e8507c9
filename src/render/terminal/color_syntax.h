#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace swapdiff {

/// The sequence for a colour in the syntax of git's config, such as "bold red #202020".
[[nodiscard]] std::optional<std::string> parse_color(std::string_view description);

/// Whether such a sequence says what colour the letters have.
[[nodiscard]] bool sets_foreground(std::string_view sequence);

}  // namespace swapdiff
