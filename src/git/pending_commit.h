#pragma once

#include "git/workspace.h"
#include "input/file_set.h"

namespace swapdiff::git {

/// What the commit that is being made will change: for an amendment the whole commit, and for a
/// merge what differs from the merge that git makes by itself.
[[nodiscard]] FileSet read_pending_commit(bool amends, const SourceOptions& options,
                                          Workspace& workspace);

}  // namespace swapdiff::git
