#pragma once

#include <vector>

#include "swapdiff/report.h"

namespace swapdiff {

/// The changes inside a move that need rows of their own. Its banner states the indentation that
/// the block as a whole gained or lost, so by line only the lines that depart from that remain.
[[nodiscard]] std::vector<Change> edits_to_show(const Report& report, const Move& move);

}  // namespace swapdiff
