#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "git/objects/object.h"
#include "input/file_kinds.h"
#include "input/source_options.h"

namespace swapdiff::git {

/// Absent where config decides.
using Submodules = std::optional<IgnoreSubmodules>;

[[nodiscard]] inline Submodules submodules_for(const SourceOptions& options) {
  return options.exhaustive ? IgnoreSubmodules::untracked : options.ignore_submodules;
}

/// A file in a tree, the index or the work tree.
struct Version {
  std::string path;
  FileMode mode = FileMode::regular;
  /// Empty for a file of the work tree until it has been read.
  ObjectId id;
  bool in_work_tree = false;
  /// Named beside a blob. What the index says of it, if anything, does not count.
  bool bypasses_index = false;

  friend bool operator==(const Version&, const Version&) = default;
};

/// A path that differs, before any content is read. One in the work tree may only seem to differ.
struct Change {
  std::optional<Version> before;
  std::optional<Version> after;
  /// Set where it does not follow from the sides.
  std::optional<FileStatus> status{};
  std::uint8_t similarity = 0;

  [[nodiscard]] bool is_unmerged() const { return status == FileStatus::unmerged; }

  [[nodiscard]] const std::string& path() const { return after ? after->path : before->path; }

  /// The entry that says no more than that a path is in conflict.
  [[nodiscard]] static Change conflict(std::string path) {
    const Version nothing{std::move(path), FileMode::regular, {}};
    return {nothing, nothing, FileStatus::unmerged};
  }
};

/// Gives the content of a file in a tree or in the index.
using Snapshot = std::function<std::optional<Bytes>(const std::string& path)>;

/// What git could not merge by itself.
struct Conflict {
  std::vector<std::string> paths;
  /// In git's words.
  std::string message;
};

struct Comparison {
  std::vector<Change> changes;
  /// All the files of each side, also those that the paths leave out. Empty for the work tree.
  Snapshot before{};
  Snapshot after{};
  /// Whether git has already found the renames, and exchanged the sides if that was asked for.
  bool is_settled = false;
  /// Those of a merge that made the old side.
  std::vector<Conflict> conflicts{};
  /// Set where `changes` may be only a part: it lists them all, whatever the paths.
  std::function<std::vector<Change>()> list_whole{};
  /// What tells `git grep` to search the new side: the id of a tree, "--cached" or "--untracked".
  std::string grep_operand{};
};

}  // namespace swapdiff::git
