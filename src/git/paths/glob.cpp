#include "git/paths/glob.h"

#include <fnmatch.h>

#include <optional>

namespace swapdiff::git {
namespace {

constexpr std::string_view any_levels = "**";

std::vector<std::string_view> split_levels(std::string_view path) {
  std::vector<std::string_view> levels;
  for (std::size_t slash = 0; (slash = path.find('/')) != std::string_view::npos;) {
    levels.push_back(path.substr(0, slash));
    path.remove_prefix(slash + 1);
  }
  levels.push_back(path);
  return levels;
}

}  // namespace

Glob::Glob(std::string_view pattern, Slashes slashes, bool ignore_case)
    : slashes_(slashes), ignore_case_(ignore_case) {
  if (slashes == Slashes::ordinary) {
    parts_.emplace_back(pattern);
    return;
  }
  for (const std::string_view part : split_levels(pattern)) {
    const bool only_stars = part.size() > 1 && part.find_first_not_of('*') == std::string::npos;
    parts_.emplace_back(only_stars ? any_levels : part);
  }
  // At the end, "**" stands for at least one level.
  if (parts_.back() == any_levels) parts_.emplace_back("*");
}

bool Glob::matches(std::string_view path) const {
  if (slashes_ == Slashes::ordinary) return part_matches(parts_.front(), path);
  const std::vector<std::string_view> names = split_levels(path);
  std::size_t part = 0;
  std::size_t name = 0;
  // On a mismatch, the latest "**" takes one more level.
  std::optional<std::size_t> retry_part;
  std::size_t retry_name = 0;
  while (name < names.size()) {
    if (part < parts_.size() && parts_[part] == any_levels) {
      retry_part = ++part;
      retry_name = name;
    } else if (part < parts_.size() && part_matches(parts_[part], names[name])) {
      ++part;
      ++name;
    } else if (retry_part) {
      part = *retry_part;
      name = ++retry_name;
    } else {
      return false;
    }
  }
  return part == parts_.size();
}

bool Glob::part_matches(const std::string& part, std::string_view name) const {
  // Most attribute patterns are a name or an extension, and each is tried on every file.
  if (!ignore_case_) {
    if (!has_wildcard(part)) return name == part;
    const std::string_view tail = std::string_view(part).substr(1);
    if (part.front() == '*' && !has_wildcard(tail)) return name.ends_with(tail);
  }
  return fnmatch(part.c_str(), std::string(name).c_str(), ignore_case_ ? FNM_CASEFOLD : 0) == 0;
}

}  // namespace swapdiff::git
