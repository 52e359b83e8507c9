#include "git/run_git.h"

#include "git/fields.h"
#include "source/environment.h"
#include "source/error.h"

namespace swapdiff::git {

std::vector<std::string> git_command(const std::vector<std::string>& arguments) {
  std::vector<std::string> command = {"git", "--no-optional-locks"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return command;
}

ProcessOptions own_pathspecs() {
  ProcessOptions options;
  for (const char* name : {"GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS",
                           "GIT_ICASE_PATHSPECS"}) {
    options.environment[name] = std::nullopt;
  }
  return options;
}

ProcessOptions at_top(const Layout& layout) {
  if (!layout.work_tree) return {};
  ProcessOptions options{*layout.work_tree, {}};
  // These may be relative. Where they are not set, git must check for itself whom it trusts.
  if (environment_variable("GIT_DIR") || environment_variable("GIT_WORK_TREE")) {
    options.environment = {{"GIT_DIR", layout.git_directory}, {"GIT_WORK_TREE", layout.work_tree}};
  }
  return options;
}

std::string failure_reason(const ProcessResult& result) {
  std::string_view reason;
  for (std::string_view rest = result.err; !rest.empty();) {
    std::string_view line = take_field(rest, '\n');
    if (take_prefix(line, "fatal: ")) {
      // A list may follow on indented lines.
      std::string whole(line);
      while (line.ends_with(':') && take_prefix(rest, "\t")) {
        whole.append(" ").append(take_field(rest, '\n'));
      }
      return whole;
    }
    if (take_prefix(line, "error: ") || reason.empty()) reason = line;
  }
  if (reason.empty()) return "git failed with status " + std::to_string(result.status);
  return std::string(reason);
}

std::string run_git(const std::vector<std::string>& arguments, std::string_view input,
                    const ProcessOptions& options) {
  ProcessResult result = run_process(git_command(arguments), input, options);
  if (result.status != 0) throw Error(failure_reason(result));
  return std::move(result.out);
}

}  // namespace swapdiff::git
