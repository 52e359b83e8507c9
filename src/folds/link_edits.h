#pragma once

#include <vector>

#include "folds/indent_step.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// All that happened to a move on its way.
struct LinkEdits {
  /// What the banner says of the block as a whole.
  IndentStep usual_step;
  /// What needs rows of its own: edits, and lines that were not indented as the rest were.
  std::vector<Change> changes;
  /// What is mechanical, and left out of `changes`.
  std::vector<Stretch> stretches{};
};

enum class Mechanical : std::uint8_t { shown, folded };

[[nodiscard]] LinkEdits edits_to_show(const Report& report, const Move& move,
                                      Mechanical mechanical = Mechanical::shown);

}  // namespace swapdiff
