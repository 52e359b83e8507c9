#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "git/directories.h"
#include "git/objects/object_store.h"
#include "input/commit.h"

namespace swapdiff::git {

/// A commit's place in history, and its text for later.
struct CommitNode {
  ObjectId id;
  ObjectId tree;
  std::vector<ObjectId> parents;
  Bytes text;
  /// It has parents, but a shallow clone or a graft has cut it off from all of them.
  bool cut_off = false;
};

/// Reads commits, with the parents that a shallow clone or a graft gives them.
class CommitReader {
 public:
  CommitReader(ObjectStore& objects, const Directories& directories);

  [[nodiscard]] CommitNode read(const ObjectId& id) const;

  /// The commit or the tree that an object stands for, through any tags.
  [[nodiscard]] std::optional<ObjectId> as_commit(const ObjectId& id) const;
  [[nodiscard]] std::optional<ObjectId> as_tree(const ObjectId& id) const;

  [[nodiscard]] bool is_shallow() const { return shallow_; }

 private:
  /// Returns whether there were any.
  bool read_grafts(const std::string& path);

  ObjectStore& objects_;
  std::unordered_map<ObjectId, std::vector<ObjectId>, ObjectId::Hash> grafts_;
  bool shallow_ = false;
};

/// The author and the message, in UTF-8 if the commit names another encoding.
[[nodiscard]] Commit describe(const CommitNode& node);

}  // namespace swapdiff::git
