#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

/// Under `--interdiff`, says what became of each commit, of `most` at most. Returns how many lines
/// that took.
std::size_t write_interdiff_lead(const Report& report, std::size_t most, const Screen& screen);

}  // namespace swapdiff
