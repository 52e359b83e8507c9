#pragma once

#include <cstddef>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The lines that give a reordered stretch its structure, such as headings. Where a line stands
/// among them can decide what it means.
class Landmarks {
 public:
  Landmarks(Sides<const Text*> texts, const Reordering& reordering);

  [[nodiscard]] bool empty() const { return lines_.old_side.empty() && lines_.new_side.empty(); }

  /// Whether a line is none of them, and has the same ones above it as before.
  [[nodiscard]] bool may_fold(Sides<LineIndex> line) const;

 private:
  Sides<const Text*> texts_;
  Sides<std::vector<LineIndex>> lines_;
  std::size_t same_in_front_ = 0;
};

/// Whether a line of a moved block says what the block holds: it is a heading, or opens a scope
/// that is no deeper than `depth`.
[[nodiscard]] bool is_outline_line(const Text& text, LineIndex line, int depth);

}  // namespace swapdiff
