#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "swapdiff/text.h"

namespace swapdiff {

struct LineTable {
  /// Where each line starts, then the end of the text.
  std::vector<ByteOffset> starts;
  LineEnds ends = LineEnds::none;
  /// Whether a CR just before a line's end belongs to the end.
  bool cr_ends_lines = false;
};

[[nodiscard]] LineTable scan_lines(std::string_view text, Decoding decoding);

}  // namespace swapdiff
