#include "git/commit_list.h"

#include "git/run_git.h"
#include "git/staging/raw_diff.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

void add_listing_of_files(const HistoryOptions& history, const SourceOptions& options,
                          std::vector<std::string>& words) {
  const std::string least = std::to_string(options.rename_threshold) + '%';
  words.insert(words.end(),
               {"--raw", "--no-abbrev", "--root", "--no-relative", "-O/dev/null",
                "-l" + std::to_string(options.rename_limit),
                options.find_copies    ? "-C" + least
                : options.find_renames ? "-M" + least
                                       : "--no-renames",
                history.merge_diff == MergeDiff::first_parent ? "--diff-merges=first-parent"
                                                              : "--diff-merges=off"});
  if (options.reverse) words.emplace_back("-R");
  if (!options.status_filter.empty()) words.push_back("--diff-filter=" + options.status_filter);
}

std::vector<std::string> log_command(const Selection& selection, const HistoryOptions& history,
                                     const SourceOptions& options) {
  std::vector<std::string> words = {"log", "-z", "--format=%H", "--no-show-signature",
                                    "--no-color"};
  // Git takes a range or a count after this as a reason to walk after all.
  if (!history.ancestors) words.emplace_back("--no-walk=unsorted");
  if (history.max_count) words.push_back("--max-count=" + std::to_string(*history.max_count));
  if (!history.merges) words.emplace_back("--no-merges");
  // A check must see the branches that simplifying would leave out.
  if (options.exhaustive) words.emplace_back("--full-history");
  if (history.chooses_files) {
    add_listing_of_files(history, options, words);
  } else {
    words.insert(words.begin(), {"-c", "log.follow=false"});
  }
  words.insert(words.end(), history.git_options.begin(), history.git_options.end());
  words.insert(words.end(), selection.operands.begin(), selection.operands.end());
  if (selection.pathspecs) {
    words.emplace_back("--");
    words.insert(words.end(), selection.pathspecs->begin(), selection.pathspecs->end());
  }
  return git_command(words);
}

}  // namespace

CommitList::CommitList(const Selection& selection, const HistoryOptions& history,
                       const SourceOptions& options)
    : records_(log_command(selection, history, options)), has_changes_(history.chooses_files) {}

std::optional<CommitList::Entry> CommitList::next() {
  const std::optional<std::string> hex = next_id_ ? std::exchange(next_id_, {}) : records_.next();
  if (!hex) {
    records_.finish();
    return std::nullopt;
  }
  const auto id = ObjectId::from_hex(*hex);
  if (!id) throw Error("cannot follow the output of 'git log'");
  Entry entry{*id, {}};
  while (has_changes_ && (next_id_ = records_.next())) {
    if (next_id_->starts_with('\n')) next_id_->erase(0, 1);
    if (!next_id_->starts_with(':')) break;
    entry.changes.push_back(
        parse_raw_record(*next_id_, [&] { return records_.next().value_or(""); }));
  }
  return entry;
}

}  // namespace swapdiff::git
