#pragma once

#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

struct LockChange {
  /// For each line: whether, if it changed, the list of dependencies accounts for that.
  Sides<std::vector<bool>> is_listed;
  /// In order, the lines that a version on both sides has on this one only. The diff may take one
  /// for unchanged, since a neighbour had it.
  Sides<std::vector<LineIndex>> news{};
};

/// Fills in `lock` and `dependencies`, if it is a lock file and both of its sides can be read.
void read_lock_change(FileDiff& file);

/// The changed lines of such a file that fold into its list.
[[nodiscard]] std::vector<Stretch> listed_stretches(const FileDiff& file, Unit unit);

}  // namespace swapdiff
