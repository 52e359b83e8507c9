#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "git/layout.h"
#include "source/config.h"
#include "source/environment.h"

namespace swapdiff::git {

/// A path from a setting, where git would look: it first changes to the top of the work tree.
[[nodiscard]] inline std::string from_top(const Layout& layout, const std::string& path) {
  return path.starts_with('/') || layout.prefix.empty() ? path : *layout.work_tree + path;
}

/// The file that a config key names.
[[nodiscard]] inline std::optional<std::string> config_path(const Config& config,
                                                            std::string_view key,
                                                            const Layout& layout) {
  const auto path = config.string(key);
  if (!path) return std::nullopt;
  if (path->starts_with("~/")) return environment_variable("HOME").value_or("") + path->substr(1);
  return from_top(layout, *path);
}

}  // namespace swapdiff::git
