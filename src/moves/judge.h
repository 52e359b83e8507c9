#pragma once

#include <optional>
#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// Drops each draft that is more likely a coincidence than a move that somebody made.
/// `min_size` is `DiffOptions::min_move_size`.
void drop_coincidences(std::vector<Draft>& drafts, Alignments& files,
                       std::optional<Letters> min_size);

/// Drops only the coincidences that have no rare line at all, and returns whether there were any.
/// They may stand in the way of a real move that has not yet grown large enough to be judged.
bool drop_stock_lines(std::vector<Draft>& drafts, Alignments& files,
                      std::optional<Letters> min_size);

}  // namespace swapdiff
