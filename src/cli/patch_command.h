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
  /// Whether it was the output of `git range-diff`, which has no diff that can be read.
  bool is_range_diff = false;
};

/// Shows the patches on standard input, each commit as soon as it is complete.
[[nodiscard]] PatchOutcome show_patches(const Settings& settings, const Config& config,
                                        const Plan& plan, Output& out);

}  // namespace swapdiff
