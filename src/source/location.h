#pragma once

#include <optional>
#include <string>

namespace swapdiff {

/// Where the repository around the current directory keeps its files.
struct RepositoryLocation {
  std::string git_directory;
  /// What linked work trees share. Otherwise the same as `git_directory`.
  std::string common_directory;
  /// The directory that holds ".git"; with GIT_DIR, what GIT_WORK_TREE names. Else empty.
  std::string work_tree;
  /// True where it belongs to another user, so that `safe.directory` decides whether to trust it.
  bool foreign = false;
};

/// Searches as git does, with a few system calls and without opening the repository.
[[nodiscard]] std::optional<RepositoryLocation> locate_repository();

}  // namespace swapdiff
