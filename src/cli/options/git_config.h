#pragma once

#include "cli/options/settings.h"
#include "config/config.h"

namespace swapdiff {

/// Takes over those of git's own settings that have a meaning here.
void apply_git_config(const Config& config, Settings& settings);

}  // namespace swapdiff
