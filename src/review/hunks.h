#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"
#include "system/digest.h"

namespace swapdiff {

/// Some lines of a text that is known by its hash. The same text may need more reading in another
/// comparison, so a mark keeps the lines that were shown, and holds only if those are enough.
struct LineCover {
  std::string key{};
  std::set<std::uint32_t> needed{};
  std::set<std::uint32_t> shown{};
};

/// What one mark is for: changes that need reading and lie near each other, or a file as a whole.
struct ReviewHunk {
  /// In its own text with the lines around it, its path and the other ends of its links. This
  /// outlives changes elsewhere in the file.
  LineCover by_content{};
  /// In the whole of each file that it touches. This outlives another cut into hunks, as by word.
  std::vector<LineCover> by_place{};
  /// In its own file, without the lines around it.
  Sides<LineSpan> lines{};
  Sides<ByteSpan> bytes{};
  std::uint64_t lines_to_read = 0;
};

/// The lines around a hunk that are part of its key.
inline constexpr LineIndex hunk_context = 3;

/// The first stands for the whole file as it is now, and has no lines. The others are in order.
[[nodiscard]] std::vector<ReviewHunk> review_hunks(const Report& report, const FileDiff& file);

}  // namespace swapdiff
