#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "git/objects/object.h"
#include "source/file_kinds.h"
#include "source/source_options.h"

namespace swapdiff::git {

/// Which submodules git is to look at.
enum class Submodules : std::uint8_t { as_configured, all };

[[nodiscard]] inline Submodules submodules_for(const SourceOptions& options) {
  return options.exhaustive ? Submodules::all : Submodules::as_configured;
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
  bool unmerged = false;

  [[nodiscard]] const std::string& path() const { return after ? after->path : before->path; }

  /// The entry that says no more than that a path is in conflict.
  [[nodiscard]] static Change conflict(std::string path) {
    const Version nothing{std::move(path), FileMode::regular, {}};
    return {nothing, nothing, true};
  }
};

/// Gives the content of a file in a tree or in the index.
using Snapshot = std::function<std::optional<Bytes>(const std::string& path)>;

struct Comparison {
  std::vector<Change> changes;
  /// All the files of each side, also those that the paths leave out. Empty for the work tree.
  Snapshot before{};
  Snapshot after{};
};

/// What git makes of a mode that is not a directory's. Old trees hold such modes as 0100664.
[[nodiscard]] constexpr FileMode canonical_mode(std::uint32_t mode) {
  const std::uint32_t kind = mode & 0170000;
  if (kind == 0100000) return (mode & 0100) != 0 ? FileMode::executable : FileMode::regular;
  return kind == 0120000 ? FileMode::symlink : FileMode::submodule;
}

}  // namespace swapdiff::git
