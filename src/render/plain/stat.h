#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

/// As `git diff --stat` prints it.
void write_stat(const Report& report, const Screen& screen);

}  // namespace swapdiff
