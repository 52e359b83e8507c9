#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Lists the hunks that are the same in several files. Call it once the files have their readings.
void find_repeats(Report& report);

/// Null unless one of a file's unfolded changes is a place of a repeat.
[[nodiscard]] const RepeatedHunk* repeat_at(const FileDiff& file, const Change& change);

}  // namespace swapdiff
