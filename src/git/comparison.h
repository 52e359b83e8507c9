#pragma once

#include <vector>

#include "git/revisions.h"

namespace swapdiff::git {

/// Whether `git diff` with these operands goes through the index.
[[nodiscard]] bool uses_index(const Operands& operands);

[[nodiscard]] Snapshot tree_snapshot(ObjectStore& objects, const ObjectId& tree);

/// The files of the index. During a merge, our side of a conflicted one stands in for it.
[[nodiscard]] Snapshot index_snapshot(Workspace& workspace);

[[nodiscard]] Comparison compare_trees(ObjectStore& objects, const ObjectId& before,
                                       const ObjectId& after, const Pathspec& pathspec);

/// Decides from the number and kinds of the operands what `git diff` would compare, and lists it.
[[nodiscard]] Comparison list_changes(const Operands& operands, bool cached,
                                      const SourceOptions& options, Attributes& attributes,
                                      Workspace& workspace);

}  // namespace swapdiff::git
