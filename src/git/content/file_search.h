#pragma once

#include "git/change.h"
#include "git/workspace.h"
#include "input/file_set.h"

namespace swapdiff::git {

/// Searches the new side of a comparison through `git grep`. Empty where that has none of its own.
[[nodiscard]] FileSearch search_in(const Comparison& comparison, Workspace& workspace);

}  // namespace swapdiff::git
