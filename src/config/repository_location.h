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
  /// True for anything but the plain case, such as another user's repository or a ".git" file that
  /// leads nowhere. The fields above are then not to be trusted.
  bool needs_git = false;
};

/// Searches as git does, with a few system calls and without opening the repository.
[[nodiscard]] std::optional<RepositoryLocation> locate_repository();

}  // namespace swapdiff
