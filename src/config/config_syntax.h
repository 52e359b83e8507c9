#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "config/config.h"

namespace swapdiff {

// Each parser covers the everyday syntax, and returns nothing for what is rare or wrong. Git itself
// then has the last word on it.

/// The text of one config file. Includes are listed but not followed.
[[nodiscard]] std::optional<std::vector<Config::Entry>> parse_config_file(std::string_view text);

/// The value of GIT_CONFIG_PARAMETERS, in which `git -c` passes settings on.
[[nodiscard]] std::optional<std::vector<Config::Entry>> parse_config_parameters(
    std::string_view text);

}  // namespace swapdiff
