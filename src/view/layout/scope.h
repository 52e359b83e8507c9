#pragma once

#include <cstdint>
#include <limits>

#include "view/layout/layout.h"

namespace swapdiff {

/// The two texts being laid out: the sides of one file, or the files at the ends of a move.
struct Scope {
  static constexpr std::uint32_t usual_line_limit = 2000;
  static constexpr std::uint32_t no_line_limit = std::numeric_limits<std::uint32_t>::max();

  const Report& report;
  const FileDiff& old_file;
  const FileDiff& new_file;
  const LayoutOptions& options;
  RowSink& sink;
  /// Of a longer line that is not itself deleted or inserted, only a part is shown.
  std::uint32_t line_limit = options.whole_lines ? no_line_limit : usual_line_limit;

  const Copy* copy = nullptr;

  [[nodiscard]] Scope inside(Frame frame) const {
    const Move& move = frame.block(report);
    const bool expand = options.folding == Folding::expand;
    return {report,
            report.file(move.from.file),
            report.file(move.to.file),
            options,
            sink,
            expand ? no_line_limit : line_limit,
            frame.copy ? &report.copy(*frame.copy) : nullptr};
  }

  [[nodiscard]] const Text& text(Side side) const {
    return side == Side::old_side ? old_file.old_text : new_file.new_text;
  }
  [[nodiscard]] const std::vector<ByteSpan>& highlights(Side side) const {
    if (copy != nullptr)
      return side == Side::old_side ? copy->old_highlights : copy->new_highlights;
    return side == Side::old_side ? old_file.old_highlights : new_file.new_highlights;
  }
  [[nodiscard]] Sides<const Text*> texts() const { return {&old_text(), &new_text()}; }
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
