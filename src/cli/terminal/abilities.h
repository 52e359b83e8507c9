#pragma once

#include <optional>
#include <string>

#include "render/view.h"

namespace swapdiff {

/// How many colours the terminal has, going by the environment.
[[nodiscard]] ColorDepth terminal_color_depth();

/// Whether its background is dark or light. It is asked only if it is known to answer.
[[nodiscard]] Theme terminal_theme();

/// Whether it is known to show hyperlinks, and the pager, if there is one, to pass them on.
[[nodiscard]] bool shows_hyperlinks(const std::optional<std::string>& pager);

}  // namespace swapdiff
