#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "git/change.h"
#include "git/objects/object_store.h"
#include "git/paths/pathspec.h"

namespace swapdiff::git {

/// Steps through the entries of a tree object without copying them.
class TreeCursor {
 public:
  /// The empty id stands for a tree with no entries.
  TreeCursor(ObjectStore& objects, const ObjectId& tree);

  [[nodiscard]] bool done() const { return rest_.empty(); }
  void advance();

  [[nodiscard]] std::string_view name() const { return name_; }
  [[nodiscard]] bool is_directory() const { return (mode_ & 0170000) == 0040000; }
  [[nodiscard]] FileMode mode() const { return canonical_mode(mode_); }
  [[nodiscard]] ObjectId id() const;
  /// The entry, which is not a directory, as a file in `directory`.
  [[nodiscard]] Version version(std::string_view directory) const;

  /// Moves both cursors past the entries that are the same in both.
  friend void skip_equal_entries(TreeCursor& one, TreeCursor& other);

 private:
  [[nodiscard]] std::size_t entry_size() const;
  void parse();

  ObjectId tree_;
  std::size_t id_size_;
  Bytes content_;
  std::string_view rest_;  ///< From the current entry on.
  std::string_view name_;
  std::uint32_t mode_ = 0;
};

/// Throws an Error before a descent into `directory` could exhaust the stack.
void check_depth(std::string_view directory);

/// The files that differ between two trees, in order of path. Equal subtrees are not read.
[[nodiscard]] std::vector<Change> tree_changes(ObjectStore& objects, const ObjectId& before,
                                               const ObjectId& after, const Pathspec& pathspec);

/// The file at a path of a tree. Returns nothing for a directory.
[[nodiscard]] std::optional<Version> find_in_tree(ObjectStore& objects, const ObjectId& tree,
                                                  std::string_view path);

}  // namespace swapdiff::git
