#pragma once

#include "git/repository.h"
#include "git/workspace.h"

namespace swapdiff::git {

/// See `Repository::walk`.
void walk_history(Workspace& workspace, const Selection& selection, HistoryOptions history,
                  const SourceOptions& options,
                  const std::function<void(Commit, ChangeReader)>& visit);

/// Throws an Error if a shallow clone lacks the parents of a commit.
void require_parents(const CommitNode& commit, const Workspace& workspace);

}  // namespace swapdiff::git
