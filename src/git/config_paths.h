#pragma once

#include <unistd.h>

#include <optional>
#include <string>
#include <string_view>

#include "config/config.h"
#include "git/directories.h"
#include "support/fields.h"
#include "system/environment.h"

namespace swapdiff::git {

/// A path from a setting, where git would look: it first changes to the top of the work tree.
[[nodiscard]] inline std::string from_top(const Directories& directories, const std::string& path) {
  return path.starts_with('/') || directories.prefix.empty() ? path : *directories.work_tree + path;
}

/// The file that a config key names.
[[nodiscard]] inline std::optional<std::string> config_path(const Config& config,
                                                            std::string_view key,
                                                            const Directories& directories) {
  const auto value = config.string(key);
  if (!value) return std::nullopt;
  std::string_view typed = *value;
  const bool is_optional = take_prefix(typed, ":(optional)");
  std::string path = take_prefix(typed, "~/")
                         ? environment_variable("HOME").value_or("") + '/' + std::string(typed)
                         : from_top(directories, std::string(typed));
  if (is_optional && access(path.c_str(), F_OK) != 0) return std::nullopt;
  return path;
}

}  // namespace swapdiff::git
