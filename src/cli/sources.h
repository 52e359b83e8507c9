#pragma once

#include <optional>

#include "cli/plan.h"

namespace swapdiff {

/// The files of one comparison, from a repository or from the disk. `repository` is opened if it is
/// needed, and must outlive them.
[[nodiscard]] FileSet read_comparison(const Settings& settings, const Config& config,
                                      const Plan& plan, std::optional<Repository>& repository);

[[nodiscard]] std::size_t count_shown(const FileSet& files);

}  // namespace swapdiff
