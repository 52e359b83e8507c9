#pragma once

#include <optional>

#include <optional>

#include "swapdiff/report.h"

namespace swapdiff {

/// Lists the hunks that are the same in several files. Call it once the files have their readings.
void find_repeats(Report& report);

/// The repeat that one of a file's unfolded changes is a place of.
[[nodiscard]] std::optional<RepeatId> repeat_at(const FileDiff& file, const Change& change);

}  // namespace swapdiff
