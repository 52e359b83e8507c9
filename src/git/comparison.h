#pragma once

#include <vector>

#include "git/revisions.h"

namespace swapdiff::git {

/// Whether `git diff` with these operands goes through the index.
[[nodiscard]] bool uses_index(const Operands& operands);

/// Decides from the number and kinds of the operands what `git diff` would compare, and lists it.
[[nodiscard]] std::vector<Change> list_changes(const Operands& operands, bool cached,
                                               Submodules submodules, Attributes& attributes,
                                               Workspace& workspace);

}  // namespace swapdiff::git
