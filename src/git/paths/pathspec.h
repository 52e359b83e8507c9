#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "git/change.h"
#include "git/directories.h"
#include "git/paths/attributes.h"
#include "git/paths/glob.h"

namespace swapdiff::git {

/// A path as typed, made relative to the top of the repository, with no "." or "..". It ends with
/// a slash if it can only be a directory. Nothing if it leads outside.
[[nodiscard]] std::optional<std::string> find_repository_path(const Directories& directories,
                                                              std::string_view typed);

/// As `find_repository_path`, but throws an Error if the path leads outside.
[[nodiscard]] std::string repository_path(const Directories& directories, std::string_view typed);

/// The paths that a command is limited to, with all of git's magic. libgit2 knows none of it.
class Pathspec {
 public:
  /// With no words, it matches everything.
  Pathspec(std::vector<std::string> words, const Directories& directories, Attributes& attributes);

  /// One with no words, for the same repository.
  [[nodiscard]] Pathspec everything() const { return {{}, {}, attributes_}; }

  /// As they were typed.
  [[nodiscard]] const std::vector<std::string>& words() const { return words_; }

  [[nodiscard]] bool matches(std::string_view path, FileMode mode) const;
  [[nodiscard]] bool matches(const Change& change) const;

  /// False if nothing in a directory, which ends with a slash, can match.
  [[nodiscard]] bool may_match_within(std::string_view directory) const;

 private:
  struct Item {
    std::string path;
    /// How much of `path` comes before any wildcard.
    std::size_t fixed_size = 0;
    /// How much of it is the current directory, which is taken as it is.
    std::size_t prefix_size = 0;
    std::optional<Glob> rest;
    bool ignore_case = false;
    std::vector<Assignment> required_attributes;

    /// Whether `other` agrees with the first `size` bytes of `path`.
    [[nodiscard]] bool agrees(std::string_view other, std::size_t size) const;
    [[nodiscard]] bool names(std::string_view other, FileMode mode) const;
  };

  void add(const std::string& word, const Directories& directories);
  [[nodiscard]] bool any_matches(const std::vector<Item>& items, std::string_view path,
                                 FileMode mode) const;

  std::vector<std::string> words_;
  Attributes& attributes_;
  std::vector<Item> included_;
  std::vector<Item> excluded_;
};

}  // namespace swapdiff::git
