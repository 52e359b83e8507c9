#pragma once

#include <cstdint>

#include "swapdiff/report.h"
#include "view/layout/rows.h"

namespace swapdiff {

enum class Columns : std::uint8_t { one, two };

/// What becomes of a long unchanged stretch of a move.
enum class Folding : std::uint8_t { omit, enclose, expand };

struct LayoutOptions {
  Columns columns = Columns::one;
  Folding folding = Folding::omit;
  std::uint32_t context_lines = 3;
  std::uint32_t tab_width = 8;
  bool whole_lines = false;
};

/// Decides what a reader sees of a text file, and hands it to the sink row by row.
void lay_out(const Report& report, const FileDiff& file, const LayoutOptions& options,
             RowSink& sink);

}  // namespace swapdiff
