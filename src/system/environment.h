#pragma once

#include <optional>
#include <string>
#include <vector>

namespace swapdiff {

/// The value of an environment variable, if it is set.
[[nodiscard]] std::optional<std::string> environment_variable(const char* name);

/// The entries of a variable that separates them with colons.
[[nodiscard]] std::vector<std::string> environment_list(const char* name);

/// The file in PATH that running `program` would start.
[[nodiscard]] std::optional<std::string> find_program(const std::string& program);

/// The directory of the user's git files under XDG_CONFIG_HOME, which need not exist.
[[nodiscard]] std::optional<std::string> user_git_directory();

}  // namespace swapdiff
