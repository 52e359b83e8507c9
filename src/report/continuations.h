#pragma once

#include <vector>

#include "swapdiff/report.h"

namespace swapdiff {

/// The blank lines of a new text that moves have brought under a line that ends with a backslash.
/// Each ends a command that went on before.
[[nodiscard]] std::vector<LineIndex> cut_continuations(const FileDiff& file);

}  // namespace swapdiff
