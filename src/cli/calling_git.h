#pragma once

#include <optional>
#include <string>
#include <vector>

#include "system/running_process.h"

namespace swapdiff {

/// A git among this process's ancestors. Its command line is only ever read, and never run.
struct CallingGit {
  RunningProcess process;
  /// Those before the command, such as "--no-pager".
  std::vector<std::string> options{};
  /// Such as "diff".
  std::string command{};
  std::vector<std::string> arguments{};
};

/// The nearest git at or above a process, with at most a few shells in between.
[[nodiscard]] std::optional<CallingGit> find_calling_git(
    std::optional<RunningProcess> from = RunningProcess::our_parent());

/// Whether git starts this program once for each file, as a difftool without `-d` or as its
/// external diff.
[[nodiscard]] bool is_one_of_many_files();

}  // namespace swapdiff
