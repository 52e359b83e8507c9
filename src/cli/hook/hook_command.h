#pragma once

#include "cli/options/settings.h"

namespace swapdiff {

/// Sums up the commit that is being made, on standard output or among the comments of its message.
void run_hook_command(const Settings& settings, const Config& config);

}  // namespace swapdiff
