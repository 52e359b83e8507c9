#pragma once

#include <optional>
#include <vector>

#include "swapdiff/text.h"

namespace swapdiff {

struct LinePair {
  std::optional<LineIndex> old_line;
  std::optional<LineIndex> new_line;
};

/// Sets each old line beside the new line that it became, keeping both sides in order.
[[nodiscard]] std::vector<LinePair> pair_lines(const Text& old_text, LineSpan old_lines,
                                               const Text& new_text, LineSpan new_lines);

}  // namespace swapdiff
