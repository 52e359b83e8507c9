#include "cli/options/git_options.h"

#include <array>

#include "support/fields.h"

namespace swapdiff {
namespace {

using enum Handling;

constexpr auto git_options = std::to_array<GitOptions>({
    {"--author= --committer= --grep= --grep-reflog= --all-match --invert-grep -i "
     "--regexp-ignore-case "
     "--basic-regexp -E --extended-regexp -F --fixed-strings -P --perl-regexp "
     "--since= --after= --since-as-filter= --until= --before= --max-age= --min-age= --skip= "
     "--max-count-oldest= "
     "--merges --min-parents= --max-parents= --no-min-parents --no-max-parents --first-parent "
     "--exclude-first-parent-only --maximal-only --all --branches? --tags? --remotes? --glob= "
     "--exclude-hidden= "
     "--reflog --alternate-refs --single-worktree --bisect --cherry-pick --cherry --left-only "
     "--right-only "
     "-g --walk-reflogs --merge --boundary --remove-empty --simplify-by-decoration --show-pulls "
     "--full-history --dense --sparse --simplify-merges --ancestry-path? --date-order "
     "--author-date-order "
     "--topo-order --reverse --no-walk? --do-walk --decorate-refs= --decorate-refs-exclude= "
     "--clear-decorations",
     chooses_commits},
    {"--follow -S= -G= --find-object= --pickaxe-all --pickaxe-regex --full-diff", chooses_files},
    // Moves are always found, with one algorithm, and a commit's header has one form.
    {"--color-moved? --no-color-moved --color-moved-ws= --no-color-moved-ws --patience --histogram "
     "--minimal "
     "--diff-algorithm= --indent-heuristic --no-indent-heuristic --ws-error-highlight= "
     "--rename-empty "
     "--ita-invisible-in-index --no-stat -r -t --root --no-decorate --no-notes --no-standard-notes "
     "--no-abbrev-commit "
     "--no-mailmap --no-use-mailmap --no-show-signature --expand-tabs? --no-expand-tabs "
     "--no-follow --no-graph --no-compact-summary --no-find-copies-harder",
     no_effect},
    {"--pretty? --abbrev-commit --encoding= --notes? --show-notes? --show-notes-by-default "
     "--standard-notes "
     "--show-signature --relative-date --date= --parents --children --left-right --cherry-mark "
     "--graph "
     "--graph-lane-limit= --show-linear-break? --decorate? --source --mailmap --use-mailmap "
     "--log-size --ignore-missing",
     refused, "type: git log -p {} | git swapdiff --stdin"},
    {"--anchored= -B? --break-rewrites? --find-copies-harder -D --irreversible-delete "
     "--no-rename-empty "
     "--skip-to= --rotate-to= --max-depth= --ita-visible-in-index --summary --compact-summary -X? "
     "--dirstat? "
     "--cumulative --dirstat-by-file? --raw --patch-with-raw",
     refused, "type: git diff -p {} | git swapdiff --stdin"},
    {"--check --ext-diff --line-prefix= --output-indicator-new= --output-indicator-old= "
     "--output-indicator-context= --stat-graph-width=",
     refused, "type: git diff {}"},
    {"-c --cc --combined-all-paths", refused,
     "type --remerge-diff to see how a merge was resolved"},
    {"--word-diff-regex=", refused, "type --word-diff, which has its own words"},
    {"--inter-hunk-context=", refused, "type -U N for more context"},
    {"--stat-width= --stat-name-width= --stat-count=", refused,
     "type --stat=WIDTH,NAME-WIDTH,COUNT"},
    {"--output=", refused, "type '> FILE' to write to a file"},
    {"--not", refused, "type ^REV to leave a revision out"},
});

}  // namespace

GitOption find_git_option(std::string_view word) {
  if (!word.starts_with('-')) return {};
  for (const GitOptions& kind : git_options) {
    for (std::string_view rest = kind.names; !rest.empty();) {
      std::string_view name = take_field(rest, ' ');
      const bool needs_value = take_suffix(name, "=");
      const bool takes_value = needs_value || take_suffix(name, "?");
      if (word == name) return {&kind, needs_value};
      if (takes_value && word.starts_with(name) && (name.size() == 2 || word[name.size()] == '='))
        return {&kind, false};
    }
  }
  return {};
}

}  // namespace swapdiff
