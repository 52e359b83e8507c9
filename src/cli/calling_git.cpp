#include "cli/calling_git.h"

#include "document/words.h"
#include "support/fields.h"
#include "system/environment.h"

namespace swapdiff {
namespace {

std::optional<CallingGit> as_git(const RunningProcess& process) {
  const std::vector<std::string> words = process.arguments();
  if (words.empty() || file_name(words.front()) != "git") return std::nullopt;
  CallingGit git = {process};
  auto next = words.begin() + 1;
  for (; next != words.end() && next->starts_with('-'); ++next) {
    git.options.push_back(*next);
    const bool has_value =
        has_item("-c -C --git-dir --work-tree --namespace --config-env --attr-source", *next);
    if (has_value && ++next == words.end()) return std::nullopt;
  }
  if (next == words.end()) return std::nullopt;
  git.command = *next;
  for (++next; next != words.end(); ++next) {
    // Git cuts "HEAD^!" in two where it lies, by writing a NUL over the "^".
    if (*next == "!" && !git.arguments.empty()) {
      git.arguments.back() += "^!";
    } else {
      git.arguments.push_back(*next);
    }
  }
  // As in `difftool.swapdiff.cmd = git swapdiff --difftool`.
  return git.command == "swapdiff" ? std::nullopt : std::optional(git);
}

}  // namespace

std::optional<CallingGit> find_calling_git(std::optional<RunningProcess> from) {
  constexpr int most_steps = 8;
  for (int step = 0; from && step < most_steps; ++step, from = from->parent()) {
    if (std::optional<CallingGit> git = as_git(*from)) return git;
  }
  return std::nullopt;
}

bool is_one_of_many_files() {
  return environment_variable("GIT_DIFF_PATH_COUNTER").has_value();
}

}  // namespace swapdiff
