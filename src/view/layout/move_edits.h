#pragma once

#include <vector>

#include "swapdiff/report.h"
#include "view/layout/indent_step.h"

namespace swapdiff {

/// All that happened to a move on its way.
struct MoveEdits {
  /// What the banner says of the block as a whole.
  IndentStep usual_step;
  /// What needs rows of its own: edits, and lines that were not indented as the rest were.
  std::vector<Change> changes;
  /// What is mechanical, and left out of `changes`.
  std::vector<Stretch> stretches{};
};

enum class Mechanical : std::uint8_t { shown, folded };

[[nodiscard]] MoveEdits edits_to_show(const Report& report, const Move& move,
                                      Mechanical mechanical = Mechanical::shown);

}  // namespace swapdiff
