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

    friend bool operator==(const Entry&, const Entry&) = default;
  };

  Config() = default;
  explicit Config(std::vector<Entry> entries) : entries_(std::move(entries)) {}

  /// Reads every scope without loading libgit2, which costs more than a small comparison.
  [[nodiscard]] static Config load();
  /// One file, if it is there, without what it includes.
  [[nodiscard]] static Config load_file(const std::string& path);

  /// Each gives the last value of a key, whose section and name may be in any case. A value of the
  /// wrong type throws an Error that names the key.
  [[nodiscard]] std::optional<std::string> string(std::string_view key) const;
  [[nodiscard]] std::optional<bool> boolean(std::string_view key) const;
  [[nodiscard]] std::optional<std::int64_t> integer(std::string_view key) const;

  /// Whether the value is a word, which is given in lower case, in any case.
  [[nodiscard]] bool is(std::string_view key, std::string_view word) const;

  /// The last entry for a key, or null.
  [[nodiscard]] const Entry* find(std::string_view key) const;

  /// From the lowest priority to the highest.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

/// Git's spellings of true and false. Returns nothing for any other text.
[[nodiscard]] std::optional<bool> parse_boolean(std::string_view text);

/// Whether a variable is set to one of git's spellings of true.
[[nodiscard]] bool environment_flag(const char* name);

/// A number as git's config writes it, perhaps with a suffix k, m or g.
[[nodiscard]] std::optional<std::int64_t> parse_integer(std::string_view text);

/// A key as `Config::Entry` holds it: its section and name in lower case.
[[nodiscard]] std::string canonical_key(std::string_view key);

}  // namespace swapdiff
