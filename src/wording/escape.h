#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace swapdiff {

enum class Tabs : std::uint8_t { spell, keep };

/// The text as one line that is safe to print: control characters, bidirectional overrides and
/// bytes that are not UTF-8 are spelled out.
[[nodiscard]] std::string printable(std::string_view text, Tabs tabs = Tabs::spell);

/// The path as git prints it: unchanged, or in double quotes with C escapes.
/// `quote_non_ascii` is git's `core.quotePath`.
[[nodiscard]] std::string quoted_path(std::string_view path, bool quote_non_ascii);

}  // namespace swapdiff
