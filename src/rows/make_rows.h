#pragma once

#include <cstdint>
#include <functional>

#include "rows/rows.h"
#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

enum class Columns : std::uint8_t { one, two };

struct RowOptions {
  RowOptions(const ViewOptions& view_options, Columns column_count, std::uint32_t usual_tab_width)
      : view(view_options),
        columns(column_count),
        tab_width(view_options.tab_width.value_or(usual_tab_width)) {}

  const ViewOptions& view;
  Columns columns;
  std::uint32_t tab_width;
  /// Whether the rows of a fold follow it. None is open unless this is set.
  std::function<bool(const Fold&)> opens{};
  bool expands_moves = view.expand_moves || view.whole_functions;
  /// Whether even mechanical changes, very long lines and encoded data are shown as they are.
  bool shortens_nothing = view.whole_lines;
};

/// False for a file of which a view shows only the header.
[[nodiscard]] bool has_rows(const FileDiff& file, const ViewOptions& options);

/// Decides what a reader sees of a text file.
[[nodiscard]] Rows make_rows(const Report& report, const FileDiff& file, RowOptions options);

}  // namespace swapdiff
