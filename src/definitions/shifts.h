#pragma once

#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// How statements changed their place inside one function. `own_lines` are its lines on each side
/// of `files`, without those of its members.
[[nodiscard]] std::vector<StatementShift> find_shifts(
    const Report& report, Sides<FileId> files, const Sides<std::vector<LineIndex>>& own_lines);

}  // namespace swapdiff
