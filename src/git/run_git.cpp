#include "git/run_git.h"

#include <array>

#include "system/environment.h"

namespace swapdiff::git {

std::vector<std::string> git_command(const std::vector<std::string>& arguments) {
  std::vector<std::string> command = {"git", "--no-optional-locks"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return command;
}

std::string rename_option(const SourceOptions& options) {
  if (!options.find_renames) return "--no-renames";
  return (options.find_copies ? "-C" : "-M") + std::to_string(options.rename_threshold) + '%';
}

std::string submodules_option(IgnoreSubmodules level) {
  constexpr std::array levels{"none", "untracked", "dirty", "all"};
  return std::string("--ignore-submodules=") + levels.at(static_cast<std::size_t>(level));
}

ProcessOptions own_pathspecs() {
  ProcessOptions options;
  for (const char* name : {"GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS",
                           "GIT_ICASE_PATHSPECS"}) {
    options.environment[name] = std::nullopt;
  }
  return options;
}

ProcessOptions at_top(const Directories& directories) {
  if (!directories.work_tree) return {};
  ProcessOptions options{*directories.work_tree, {}};
  // These may be relative. Where they are not set, git must check for itself whom it trusts.
  if (environment_variable("GIT_DIR") || environment_variable("GIT_WORK_TREE")) {
    options.environment = {{"GIT_DIR", directories.git_directory},
                           {"GIT_WORK_TREE", directories.work_tree}};
  }
  return options;
}

std::string run_git(const std::vector<std::string>& arguments, std::string_view input,
                    const ProcessOptions& options) {
  return output_of(git_command(arguments), input, options);
}

}  // namespace swapdiff::git
