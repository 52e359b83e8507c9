#pragma once

#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The parts of a text file whose definitions must be read. Between them lie only lines that a
/// patch does not give, or whole outermost definitions that did not change.
[[nodiscard]] std::vector<Sides<LineSpan>> changed_parts(const FileDiff& file);

}  // namespace swapdiff
