#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "config/config.h"
#include "git/objects/object.h"

namespace swapdiff::git {

/// Where a repository keeps its parts. Directories are absolute and end with a slash.
struct Directories {
  std::string git_directory;
  /// What linked work trees share. Otherwise the same as `git_directory`.
  std::string common_directory;
  /// Absent in a bare repository, and from within the git directory.
  std::optional<std::string> work_tree;
  /// The current directory within the work tree: empty, or as "src/git/".
  std::string prefix;
  std::size_t id_size = sha1_size;
};

/// Finds the repository around the current directory. Throws git's reason if there is none, or if
/// git does not trust it.
[[nodiscard]] Directories find_directories(const Config& config);

/// Whether the config declares a format other than the one that every git and libgit2 can read.
[[nodiscard]] bool has_extensions(const Config& config);

}  // namespace swapdiff::git
