#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

/// A patch that `git apply` accepts.
void write_patch(const Report& report, const Screen& screen);

}  // namespace swapdiff
