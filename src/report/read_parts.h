#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// What `--unread` leaves out of a file.
struct ReadParts {
  bool is_whole_file = false;
  /// Each from the first change of a hunk to its last. In order.
  std::vector<Sides<ByteSpan>> hunks{};
  /// Of the lines that need reading.
  std::uint64_t line_count = 0;

  [[nodiscard]] bool holds(const Change& change) const {
    const auto hunk =
        std::ranges::lower_bound(hunks, change.new_region.bytes.end, {},
                                 [](const Sides<ByteSpan>& each) { return each.new_side.end; });
    return hunk != hunks.end() && hunk->new_side.begin <= change.new_region.bytes.begin &&
           hunk->old_side.begin <= change.old_region.bytes.begin &&
           change.old_region.bytes.end <= hunk->old_side.end;
  }
};

}  // namespace swapdiff
