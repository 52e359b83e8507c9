#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

void write_side_by_side(const Report& report, const Screen& screen);

}  // namespace swapdiff
