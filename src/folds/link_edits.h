#pragma once

#include <vector>

#include "folds/indent_step.h"
#include "support/sides.h"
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
  /// What the banner does not tell: edits, and lines whose indentation needs reading. For a copy
  /// they are whole lines, in either unit.
  std::vector<Change> all;
  /// The same outside `folds`.
  std::vector<Change> unfolded;
  std::vector<Stretch> folds;
  /// Lines, other than in layout: those that stand against each other, and the surplus of each
  /// side. In a move by word, `edited` counts places.
  std::uint32_t edited = 0;
  Sides<std::uint32_t> surplus;
};

/// Works them out for each move and copy. Call it after `add_reading`.
void add_link_edits(Report& report, unsigned jobs);

[[nodiscard]] const LinkEdits& link_edits(const Move& link);

/// How many of a copy's own lines are not as at its other end.
[[nodiscard]] std::uint32_t differing_lines(const Copy& copy);

}  // namespace swapdiff
