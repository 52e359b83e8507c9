#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "git/objects/commit_reader.h"
#include "git/paths/pathspec.h"

namespace swapdiff::git {

/// Where a walk starts, or with `excluded`, what it leaves out with all its ancestors.
struct Tip {
  ObjectId commit;
  bool excluded = false;
};

/// A commit, and the tree to compare it with: its first parent's, or the empty id.
struct HistoryEntry {
  CommitNode commit;
  ObjectId parent_tree;
};

/// The commits of `git log`, in its order and with its simplification for paths. It reads no
/// further than it must; libgit2's walk by date reads all history before it gives the first commit.
class History {
 public:
  History(const CommitReader& commits, ObjectStore& objects, const Pathspec& pathspec,
          const std::vector<Tip>& tips);

  [[nodiscard]] std::optional<HistoryEntry> next();

 private:
  /// All that is kept of a commit once it has left the queue, besides `links_`.
  struct Mark {
    bool queued = false;
    bool excluded = false;
    /// Named as the bottom of a range, so that history may be simplified towards it.
    bool boundary = false;
  };
  /// Newest first, and among equals, in order of arrival.
  using Queue = std::multimap<std::int64_t, CommitNode, std::greater<>>;

  [[nodiscard]] std::optional<HistoryEntry> step();
  void settle_exclusions();
  [[nodiscard]] bool may_find_more(std::int64_t latest_time) const;
  [[nodiscard]] CommitNode load(const ObjectId& id);
  void enqueue(CommitNode commit);
  void exclude_ancestors(const ObjectId& id);
  [[nodiscard]] bool simplify(const CommitNode& commit, std::vector<ObjectId>& parents);
  [[nodiscard]] ObjectId tree_of(const ObjectId& commit);

  const CommitReader& commits_;
  ObjectStore& objects_;
  const Pathspec& pathspec_;
  Queue queue_;
  std::unordered_map<ObjectId, Mark, ObjectId::Hash> marks_;
  /// With exclusions, a commit can turn out to be excluded after it was met. So the parents of each
  /// are kept, and the whole list is made first.
  bool has_exclusions_ = false;
  std::unordered_map<ObjectId, std::vector<ObjectId>, ObjectId::Hash> links_;
  std::deque<std::pair<ObjectId, ObjectId>> listed_;  ///< Each commit with its parent's tree.
};

}  // namespace swapdiff::git
