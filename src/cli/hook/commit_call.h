#pragma once

#include <optional>
#include <string>

namespace swapdiff {

/// What git tells a hook in no other way: some options of the `git commit` that runs it.
struct CommitCall {
  bool amends = false;
  /// Each is absent where config decides.
  std::optional<std::string> cleanup{};
  std::optional<bool> lists_status{};
};

/// Nothing unless that is the nearest git above this process.
[[nodiscard]] std::optional<CommitCall> find_commit_call();

}  // namespace swapdiff
