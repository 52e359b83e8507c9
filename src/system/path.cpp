#include "system/path.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

namespace swapdiff {

std::string join_path(std::string_view directory, std::string_view name) {
  std::string joined(directory);
  if (!joined.empty() && !joined.ends_with('/')) joined += '/';
  return joined.append(name);
}

std::string resolve_path(std::string_view directory, std::string_view path) {
  return path.starts_with('/') ? std::string(path) : join_path(directory, path);
}

std::string parent_of(std::string_view path) {
  const std::size_t slash = path.rfind('/');
  if (slash == std::string_view::npos) return {};
  return std::string(path.substr(0, std::max<std::size_t>(slash, 1)));
}

std::optional<std::string> real_path(const std::string& path) {
  std::array<char, PATH_MAX> resolved{};
  if (realpath(path.c_str(), resolved.data()) == nullptr) return std::nullopt;
  return resolved.data();
}

}  // namespace swapdiff
