#pragma once

#include <string>

#include "cli/plan.h"
#include "config/config.h"

namespace swapdiff {

struct PatchOutcome {
  /// Whether there was what makes the exit status 1.
  bool found = false;
  /// The first thing in the input that could not be read as a diff.
  std::string complaint;
};

/// Shows the patches on standard input, each commit as soon as it is complete.
[[nodiscard]] PatchOutcome show_patches(const Settings& settings, const Config& config,
                                        const Plan& plan, Output& out);

}  // namespace swapdiff
