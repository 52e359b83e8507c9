#pragma once

#include <span>
#include <vector>

#include "moves/draft.h"
#include "swapdiff/diff.h"

namespace swapdiff {

/// Lists a file's changes in order. `ends` holds the drafts that leave it and those that arrive in
/// it, each in the order of the text. A draft's index is the id of its move.
[[nodiscard]] std::vector<Change> list_changes(const FileDiff& file, const Alignment& alignment,
                                               const std::vector<Draft>& drafts,
                                               Sides<std::span<const DraftIndex>> ends,
                                               const DiffOptions& options);

}  // namespace swapdiff
