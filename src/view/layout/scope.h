#pragma once

#include <cstdint>
#include <string_view>

#include "view/layout/layout.h"

namespace swapdiff {

/// Of a longer line that is not itself deleted or inserted, only a part is shown.
inline constexpr std::uint32_t longest_whole_line = 2000;

/// The two texts being laid out: the sides of one file, or the files at the ends of a move.
struct Scope {
  const Report& report;
  const FileDiff& old_file;
  const FileDiff& new_file;
  const LayoutOptions& options;
  RowSink& sink;

  [[nodiscard]] const Text& text(Side side) const {
    return side == Side::old_side ? old_file.old_text : new_file.new_text;
  }
  [[nodiscard]] const Text& old_text() const { return old_file.old_text; }
  [[nodiscard]] const Text& new_text() const { return new_file.new_text; }
};

[[nodiscard]] inline const Region& region_of(const Change& change, Side side) {
  return side == Side::old_side ? change.old_region : change.new_region;
}

/// Where a line's text ends, before any line end.
[[nodiscard]] inline ByteOffset text_end(const Text& text, LineIndex line) {
  return text.line_start(line) + static_cast<ByteOffset>(text.line(line).size());
}

}  // namespace swapdiff
