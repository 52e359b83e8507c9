#pragma once

#include "git/repository.h"
#include "git/workspace.h"

namespace swapdiff::git {

/// See `Repository::interdiff`.
[[nodiscard]] InterdiffInput read_interdiff(const Selection& selection,
                                            const InterdiffRequest& request,
                                            const SourceOptions& options, Workspace& workspace);

}  // namespace swapdiff::git
