#pragma once

#include <string>
#include <vector>

#include "git/change.h"
#include "git/workspace.h"

namespace swapdiff::git {

/// A tree, and what to call it in a conflict.
struct NamedTree {
  ObjectId id;
  std::string name;
};

struct Replay {
  /// Conflicts stand in its files, between git's markers.
  ObjectId tree;
  std::vector<Conflict> conflicts{};
};

/// Has git make the changes from `base` to `changed` in `target`, as a cherry-pick would. The new
/// objects are only held by the workspace, so the repository stays as it is.
[[nodiscard]] Replay replay(const ObjectId& base, const NamedTree& changed, const NamedTree& target,
                            Workspace& workspace);

/// What git makes of two commits by itself, held in the same way. At a conflict, the lines of both
/// sides follow each other with no markers.
[[nodiscard]] Replay merge_again(const ObjectId& ours, const ObjectId& theirs,
                                 Workspace& workspace);

}  // namespace swapdiff::git
