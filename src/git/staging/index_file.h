#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "git/change.h"
#include "swapdiff/bytes.h"

namespace swapdiff::git {

/// What `lstat` said of a file when it was staged, each field cut to 32 bits.
struct FileStamp {
  std::uint32_t changed_seconds = 0;
  std::uint32_t changed_nanoseconds = 0;
  std::uint32_t modified_seconds = 0;
  std::uint32_t modified_nanoseconds = 0;
  std::uint32_t inode = 0;
  std::uint32_t size = 0;

  friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

struct IndexEntry {
  std::string_view path;
  std::string_view raw_id;
  FileStamp stamp;
  FileMode mode = FileMode::regular;
  /// Zero, or in a conflict 1 for the base, 2 for ours and 3 for theirs.
  std::uint8_t stage = 0;
  bool intent_to_add = false;
  /// Marked assume-unchanged or skip-worktree, so git does not look at the file.
  bool trusted = false;

  [[nodiscard]] Version version() const {
    return {std::string(path), mode, ObjectId::from_raw(raw_id)};
  }
};

/// The index, versions 2 to 4, read in place. libgit2 takes longer to read one than git takes for a
/// whole `diff --cached`, and keeps to itself which directories are known to equal a tree.
struct IndexFile {
  /// In order of path, then of stage.
  std::vector<IndexEntry> entries;
  /// The tree that a directory, such as "" or "src/", would be committed as.
  std::unordered_map<std::string, ObjectId> known_trees;
  std::uint32_t written_seconds = 0;

  /// What the entries refer into.
  Bytes content;
  std::deque<std::string> expanded_paths;
};

/// A missing file is an empty index. Returns nothing for one that is split, sparse, damaged or
/// newer than this code: git must read those.
[[nodiscard]] std::optional<IndexFile> read_index_file(const std::string& path);

}  // namespace swapdiff::git
