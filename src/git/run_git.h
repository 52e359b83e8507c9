#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "git/directories.h"
#include "input/source_options.h"
#include "system/process.h"

namespace swapdiff::git {

/// The command that runs git in such a way that it leaves the repository as it is.
[[nodiscard]] std::vector<std::string> git_command(const std::vector<std::string>& arguments);

/// How git is told the same of renames and copies, and of submodules.
[[nodiscard]] std::string rename_option(const SourceOptions& options);
[[nodiscard]] std::string submodules_option(IgnoreSubmodules level);

/// For a command whose pathspecs are ours: the user's way of reading pathspecs must not apply.
[[nodiscard]] ProcessOptions own_pathspecs();

/// For a command that takes paths from the top of the work tree, as git's own children do.
[[nodiscard]] ProcessOptions at_top(const Directories& directories);

/// Returns git's output, or throws its reason as an Error.
[[nodiscard]] std::string run_git(const std::vector<std::string>& arguments,
                                  std::string_view input = {}, const ProcessOptions& options = {});

}  // namespace swapdiff::git
