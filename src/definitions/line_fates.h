#pragma once

#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// What the report says of one line.
struct LineFate {
  /// Deleted or inserted, in place or inside a move.
  bool is_changed : 1 = false;
  bool is_moved : 1 = false;
  bool needs_reading : 1 = false;
  /// Its change is only layout, or only stated replacements.
  bool is_layout : 1 = false;
  bool is_replaced : 1 = false;
};

using LineFates = std::vector<LineFate>;

/// One for each line of one side of a text file.
[[nodiscard]] LineFates fates_of_lines(const Report& report, const FileDiff& file, Side side);

}  // namespace swapdiff
