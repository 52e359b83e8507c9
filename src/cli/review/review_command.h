#pragma once

#include "cli/options/settings.h"

namespace swapdiff {

/// Whether the review takes the place of the printed diff.
[[nodiscard]] bool opens_review(const Settings& settings);

/// Runs the review until the user leaves it. It may end the process, rather than wait for a search.
void run_review_command(Settings settings, const Config& config);

}  // namespace swapdiff
