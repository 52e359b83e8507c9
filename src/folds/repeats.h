#pragma once

#include <optional>

#include "swapdiff/report.h"

namespace swapdiff {

/// Lists the hunks that are the same in several files. Call it once the files have their readings.
void find_repeats(Report& report);

/// The repeat that one of a file's unfolded changes is a place of.
[[nodiscard]] const Repeat* repeat_at(const Report& report, const FileDiff& file,
                                      const Change& change);

/// Whether a repeat has been shown in an earlier file, so that it folds in this one.
[[nodiscard]] inline bool is_shown_earlier(const Report& report, const FileDiff& file,
                                           const Repeat* repeat) {
  return repeat != nullptr && &report.file(repeat->places.front().to.file) != &file;
}

}  // namespace swapdiff
