#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

/// Names each place that is not an exact move, as "path:line: what". Returns how many there were.
[[nodiscard]] std::size_t write_non_moves(const Report& report, const Commit* commit,
                                          const Screen& screen);

}  // namespace swapdiff
