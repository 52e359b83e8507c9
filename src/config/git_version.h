#pragma once

namespace swapdiff {

/// Whether the git in PATH is version 2.`minor` or later. The first call starts a process.
[[nodiscard]] bool git_is_at_least(int minor);

}  // namespace swapdiff
