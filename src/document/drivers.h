#pragma once

#include <optional>
#include <string_view>

#include "swapdiff/text.h"

namespace swapdiff {

/// For titles in any of the usual markup languages. No attribute can have this name.
inline constexpr std::string_view any_prose_driver = "any prose";

/// Whether git knows a diff driver without any config.
[[nodiscard]] bool is_built_in_driver(std::string_view name);

/// The heading, if such a driver takes a line for one. For any other name, git's default holds.
[[nodiscard]] std::optional<std::string_view> heading_by_driver(std::string_view driver,
                                                                const Text& text, LineIndex line);

}  // namespace swapdiff
