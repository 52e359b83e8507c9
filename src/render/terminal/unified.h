#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

void write_unified(const Report& report, const Screen& screen);

}  // namespace swapdiff
