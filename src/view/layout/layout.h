#pragma once

#include <cstdint>

#include "swapdiff/report.h"
#include "view/layout/rows.h"

namespace swapdiff {

enum class Columns : std::uint8_t { one, two };

struct LayoutOptions {
  Columns columns = Columns::one;
  /// Whether the rows of a fold follow it, for the reader to open.
  bool encloses_folds = false;
  bool expands_moves = false;
  std::uint32_t context_lines = 3;
  std::uint32_t tab_width = 8;
  /// Whether even mechanical changes, very long lines and encoded data are shown as they are.
  bool shortens_nothing = false;
  std::string_view arrow = "→";
};

/// Decides what a reader sees of a text file, and hands it to the sink row by row.
void lay_out(const Report& report, const FileDiff& file, const LayoutOptions& options,
             RowSink& sink);

}  // namespace swapdiff
