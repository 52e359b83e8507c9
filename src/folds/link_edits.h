#pragma once

#include <vector>

#include "folds/indent_step.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// All that happened to a move or a copy on its way.
struct LinkEdits {
  /// Whether its ends, as they are drawn, are the same bytes.
  bool is_verbatim = true;
  /// What the banner says of the block as a whole.
  IndentStep usual_step;
  /// By word: every difference, with its white space.
  std::vector<Change> exact;
  /// What the banner does not tell: edits, and lines whose indentation needs reading.
  std::vector<Change> all;
  /// The same outside `folds`.
  std::vector<Change> unfolded;
  std::vector<Stretch> folds;
};

/// Works them out for each move and copy. Call it after `add_reading`.
void add_link_edits(Report& report, unsigned jobs);

[[nodiscard]] const LinkEdits& link_edits(const Move& link);

}  // namespace swapdiff
