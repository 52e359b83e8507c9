#pragma once

#include <string>
#include <vector>

#include "git/change.h"
#include "system/process.h"

namespace swapdiff::git {

/// One entry of `--raw -z`, whose paths are the records after it.
[[nodiscard]] Change parse_raw_record(std::string_view record,
                                      const std::function<std::string()>& next_path);

struct RawDiff {
  /// A side with no id is in the work tree.
  std::vector<Change> changes;
  /// What follows the list, if the options asked for more.
  std::string patch;
};

/// Runs `git diff --raw`, which unlike diff-files and diff-index follows the user's settings for
/// submodules. Settings that change the form of its output, or make it write, are overridden.
[[nodiscard]] RawDiff run_raw_diff(const std::vector<std::string>& options,
                                   const std::vector<std::string>& pathspecs, Submodules submodules,
                                   const ProcessOptions& surroundings = {});

}  // namespace swapdiff::git
