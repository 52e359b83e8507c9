#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace swapdiff {

/// Git's configuration as git sees it from the current directory, `git -c` included.
class Config {
 public:
  struct Entry {
    std::string key;                   ///< As `git config --list` prints it: "diff.Name.textconv".
    std::optional<std::string> value;  ///< Absent for a key with no "=", which means true.
  };

  Config() = default;
  explicit Config(std::vector<Entry> entries) : entries_(std::move(entries)) {}

  /// Reads every scope without loading libgit2, which costs more than a small comparison.
  [[nodiscard]] static Config load();

  /// Each gives the last value of a key, whose section and name may be in any case. A value of the
  /// wrong type throws an Error that names the key.
  [[nodiscard]] std::optional<std::string> string(std::string_view key) const;
  [[nodiscard]] std::optional<bool> boolean(std::string_view key) const;
  [[nodiscard]] std::optional<std::int64_t> integer(std::string_view key) const;

  /// From the lowest priority to the highest.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

}  // namespace swapdiff
