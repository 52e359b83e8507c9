#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace swapdiff {

/// "directory/name", or only the name where the directory is empty.
[[nodiscard]] std::string join_path(std::string_view directory, std::string_view name);

/// As `join_path`, except that an absolute `path` stands alone.
[[nodiscard]] std::string resolve_path(std::string_view directory, std::string_view path);

/// What comes before the last slash.
[[nodiscard]] std::string parent_of(std::string_view path);

/// The absolute path without links, "." or "..", if it exists.
[[nodiscard]] std::optional<std::string> real_path(const std::string& path);

}  // namespace swapdiff
