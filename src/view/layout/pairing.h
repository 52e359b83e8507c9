#pragma once

#include <optional>
#include <vector>

#include "swapdiff/text.h"

namespace swapdiff {

struct LinePair {
  std::optional<LineIndex> old_line;
  std::optional<LineIndex> new_line;
};

/// Sets each line of the shorter side beside the line of the longer one that it most resembles,
/// keeping both in order.
[[nodiscard]] std::vector<LinePair> pair_lines(const Text& old_text, LineSpan old_lines,
                                               const Text& new_text, LineSpan new_lines);

}  // namespace swapdiff
