#pragma once

#include <regex.h>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace swapdiff {

/// A POSIX regular expression, as git's options and settings take them. Copies share it.
class Regex {
 public:
  /// The flags are those of `regcomp`. Throws an Error that names the pattern.
  Regex(const std::string& pattern, int flags);

  /// What the first group matches, or the whole pattern if that took no part.
  [[nodiscard]] std::optional<std::string_view> search(std::string_view text) const;

 private:
  std::shared_ptr<regex_t> compiled_;
};

}  // namespace swapdiff
