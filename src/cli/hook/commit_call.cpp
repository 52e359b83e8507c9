#include "cli/hook/commit_call.h"

#include "cli/calling_git.h"
#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

/// Git takes any start of an option's name, and has already refused one that fits several.
bool abbreviates(std::string_view typed, std::string_view names) {
  while (!names.empty()) {
    if (take_item(names).starts_with(typed)) return true;
  }
  return false;
}

/// Whether the next word is this option's value, as after "-am" and "--author".
bool takes_next_word(std::string_view word) {
  if (take_prefix(word, "--")) {
    return abbreviates(word,
                       "author cleanup date file fixup inter-hunk-context message "
                       "pathspec-from-file reedit-message reuse-message squash template trailer "
                       "unified");
  }
  // After -S and -u, the rest of the word is their value.
  return word.find_first_of("mFcCtUSu") == word.size() - 1 && !is_one_of(word.back(), "Su");
}

}  // namespace

std::optional<CommitCall> find_commit_call() {
  const std::optional<CallingGit> git = find_calling_git();
  if (!git) return std::nullopt;
  const std::vector<std::string>& words = git->arguments;
  // This commits in the same process. Rebase, revert and cherry-pick start a `git commit`.
  if (git->command == "merge" && words == std::vector<std::string>{"--continue"})
    return CommitCall();
  if (git->command != "commit") return std::nullopt;
  CommitCall call;
  for (auto next = words.begin(); next != words.end() && *next != "--"; ++next) {
    if (!next->starts_with('-')) continue;
    std::string_view value = *next;
    std::string_view name = take_field(value, '=');
    if (takes_next_word(*next) && next + 1 != words.end()) value = *++next;
    if (!take_prefix(name, "--")) continue;
    const bool is_on = !take_prefix(name, "no-");
    if (abbreviates(name, "amend")) call.amends = is_on;
    if (abbreviates(name, "status")) call.lists_status = is_on;
    if (abbreviates(name, "cleanup")) call.cleanup = is_on ? value : "default";
  }
  return call;
}

}  // namespace swapdiff
