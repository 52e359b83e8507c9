#pragma once

#include "cli/options/settings.h"

namespace swapdiff {

/// Does what `--review-notes` asks for.
void run_notes_command(Settings settings, const Config& config);

}  // namespace swapdiff
