#pragma once

#include "cli/options/settings.h"
#include "config/config.h"

namespace swapdiff {

/// Runs a comparison, `show` or `log`, from source to screen. Returns whether the exit status is to
/// say "differs".
[[nodiscard]] bool run_diff_command(const Settings& settings, const Config& config);

}  // namespace swapdiff
