#pragma once

#include <vector>

#include "match/sequences.h"
#include "swapdiff/options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The lines that a plain diff of a file deletes and inserts. Call it once the file's changes are
/// listed, with the symbols that they came from.
[[nodiscard]] LineCounts count_numstat(const FileDiff& file, const Sequences& sequences,
                                       const DiffOptions& options);

/// The lines that such a diff keeps.
[[nodiscard]] std::vector<Sides<LineSpan>> lines_kept_by_git(const FileDiff& file,
                                                             IgnoreSpace ignore);

}  // namespace swapdiff
