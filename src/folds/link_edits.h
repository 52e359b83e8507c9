#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "folds/indent_step.h"
#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// What the edits of a move or a copy add up to. The edits themselves are `Move::edits`.
struct LinkEdits {
  /// Whether its ends, as they are drawn, are the same bytes.
  bool is_verbatim = true;
  bool is_copy = false;
  /// What the banner says of the block as a whole.
  IndentStep usual_step;
  /// Those of its mechanical stretches that are indented as the rest of the block is.
  std::vector<Stretch> folds;
  /// Lines, other than in layout: those that stand against each other, and the surplus of each
  /// side. In a move by word, `edited` counts places.
  std::uint32_t edited = 0;
  Sides<std::uint32_t> surplus;
  /// The lines of each end that are not as at the other.
  Sides<std::uint32_t> differing;
  bool is_reindented_in_places = false;
  bool changes_white_space = false;
};

/// Works them out for each move and copy. Call it after `add_reading`.
void add_link_edits(Report& report, unsigned jobs);

[[nodiscard]] const LinkEdits& link_edits(const Move& link);

/// By word: every difference between the ends of a link, with its white space.
[[nodiscard]] std::vector<Change> exact_edits(const Report& report, const Move& link);

/// What the banner does not tell, outside `folds`: edits, and lines whose indentation needs
/// reading. For a copy they are whole lines, in either unit.
[[nodiscard]] std::vector<Change> edits_to_show(const Report& report, const Move& link,
                                                std::span<const Stretch> folds);

/// The lines at the two ends of a link that no edit touches, in pairs.
[[nodiscard]] std::vector<Sides<LineIndex>> unedited_lines(const Report& report, const Move& link,
                                                           std::span<const Change> edits);

}  // namespace swapdiff
