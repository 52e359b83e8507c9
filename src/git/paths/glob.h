#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace swapdiff::git {

/// The characters that are special in a pattern.
inline constexpr std::string_view wildcards = "*?[\\";

[[nodiscard]] inline bool has_wildcard(std::string_view text) {
  return text.find_first_of(wildcards) != std::string_view::npos;
}

/// A shell pattern for paths, in either of git's two dialects.
class Glob {
 public:
  enum class Slashes : bool {
    ordinary,  ///< Wildcards match them.
    special,   ///< Only "**" between slashes spans directories.
  };

  Glob(std::string_view pattern, Slashes slashes, bool ignore_case);

  [[nodiscard]] bool matches(std::string_view path) const;

 private:
  [[nodiscard]] bool part_matches(const std::string& part, std::string_view name) const;

  /// One for each directory level, or one in all where slashes are ordinary.
  std::vector<std::string> parts_;
  Slashes slashes_;
  bool ignore_case_;
};

}  // namespace swapdiff::git
