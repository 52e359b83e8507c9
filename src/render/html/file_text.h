#pragma once

#include "render/html/table.h"
#include "rows/rows.h"

namespace swapdiff {

/// The lines of a file as they are, for the script to copy: all of them, or those that its rows
/// show. For each side, it is a JSON object from the number of a line to the lines from there on.
void write_file_text(const TableSource& source, const Rows& rows, bool is_whole, Output& out);

/// How many more lines than its first a cell holds, as it may by word.
[[nodiscard]] LineIndex further_lines(const Cell& cell);

}  // namespace swapdiff
