#pragma once

#include <optional>
#include <string_view>

#include "document/document.h"

namespace swapdiff {

/// Whether git knows a diff driver without any config.
[[nodiscard]] bool is_built_in_driver(std::string_view name);

/// The heading, if such a driver takes a line for one. For any other name, git's default holds.
[[nodiscard]] std::optional<std::string_view> heading_by_driver(std::string_view driver,
                                                                const Document& document,
                                                                LineIndex line);

}  // namespace swapdiff
