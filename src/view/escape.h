#pragma once

#include <string>
#include <string_view>

namespace swapdiff {

/// The text as one line that is safe to print: control characters, bidirectional overrides and
/// bytes that are not UTF-8 are spelled out.
[[nodiscard]] std::string printable(std::string_view text);

}  // namespace swapdiff
