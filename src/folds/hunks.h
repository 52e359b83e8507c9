#pragma once

#include <span>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Whole lines, with all the changes that touch them. No move or copy is among those.
struct Hunk {
  Sides<LineSpan> lines;
  std::span<const Change> changes;
  /// By line: several changes that have the same words only when they are taken together.
  bool is_joint = false;
};

/// The hunks among the changes of a file, or of a link with the given bounds. A joint hunk is only
/// a proposal: the hunks of its single changes follow it, in case it turns out not to be layout.
[[nodiscard]] std::vector<Hunk> find_hunks(Unit unit, Sides<const Text*> texts,
                                           Sides<ByteSpan> bounds, std::span<const Change> changes);

}  // namespace swapdiff
