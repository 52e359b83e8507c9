#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

/// The files, the largest moves and the totals, on one screen. The commit may be null.
void write_summary(const Report& report, const Commit* commit, const Screen& screen);

}  // namespace swapdiff
