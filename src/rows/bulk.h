#pragma once

#include <cstdint>
#include <vector>

#include "rows/rows.h"

// Text that nobody would read to the end: very long lines, and encoded data.

namespace swapdiff {

/// Of the pieces of a very long line, leaves those with a mark and the text right beside them.
void cut_unmarked_text(std::vector<Piece>& pieces);

/// Leaves the start of each run of encoded data, and a piece that stands for the rest.
void name_encoded_data(std::vector<Piece>& pieces);

}  // namespace swapdiff
