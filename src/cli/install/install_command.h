#pragma once

#include "cli/options/settings.h"
#include "render/output.h"

namespace swapdiff {

/// Runs `install` or `uninstall`, and says what it changed, one line for each thing.
void run_install_command(const Settings& settings, Output& out);

}  // namespace swapdiff
