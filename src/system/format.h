#pragma once

#include <fmt/core.h>

#include <string>

namespace swapdiff {

[[nodiscard]] std::string format_arguments(fmt::string_view pattern, fmt::format_args arguments);

/// As `fmt::format`, whose code is compiled once and not in every file that uses it. The shared
/// library would add to the start-up time.
template <class... Arguments>
[[nodiscard]] std::string formatted(fmt::format_string<Arguments...> pattern,
                                    Arguments&&... arguments) {
  return format_arguments(pattern, fmt::make_format_args(arguments...));
}

}  // namespace swapdiff
