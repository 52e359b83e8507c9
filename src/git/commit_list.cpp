#include "git/commit_list.h"

#include "git/run_git.h"
#include "git/staging/raw_diff.h"
#include "support/fields.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

const char* name_for_git(MergeDiff how, bool is_log) {
  switch (how) {
    case MergeDiff::usual:
      return is_log ? "off" : "first-parent";
    case MergeDiff::first_parent:
      return "first-parent";
    case MergeDiff::each_parent:
      return "separate";
    case MergeDiff::remerge:
      return "remerge";
    default:
      return "off";
  }
}

/// Git is told all that bears on which files differ, since that decides which commits match.
void add_listing_of_files(const HistoryOptions& history, const SourceOptions& options,
                          std::vector<std::string>& words) {
  words.insert(words.end(), {"--raw", "--no-abbrev", "--root", "-O/dev/null",
                             "-l" + std::to_string(options.rename_limit), rename_option(options),
                             std::string("--diff-merges=") +
                                 name_for_git(history.merge_diff, history.ancestors)});
  const auto add_if = [&](bool condition, std::string word) {
    if (condition) words.push_back(std::move(word));
  };
  // Its line ends a commit's list. Otherwise only the next commit would, which may take long.
  add_if(options.read_content || !history.git_options.empty(), "--shortstat");
  // No format of our own can name the parent.
  add_if(history.merge_diff == MergeDiff::each_parent, "--pretty=oneline");
  add_if(options.reverse, "-R");
  add_if(options.force_text, "--text");
  add_if(!history.searches_converted_text, "--no-textconv");
  add_if(!options.status_filter.empty(), "--diff-filter=" + options.status_filter);
  add_if(options.relative_to.has_value(), "--relative=" + options.relative_to.value_or(""));
  add_if(options.relative.has_value(), options.relative == true ? "--relative" : "--no-relative");
  if (options.ignore_submodules) words.push_back(submodules_option(*options.ignore_submodules));
}

std::vector<std::string> log_command(const Selection& selection, const HistoryOptions& history,
                                     const SourceOptions& options) {
  std::vector<std::string> words = {
      "log",        "-z",         "--format=%H",       "--no-show-signature",
      "--no-color", "--no-notes", "--no-abbrev-commit"};
  // Git takes a range or a count after this as a reason to walk after all.
  if (!history.ancestors) words.emplace_back("--no-walk=unsorted");
  if (history.max_count) words.push_back("--max-count=" + std::to_string(*history.max_count));
  if (!history.merges) words.emplace_back("--no-merges");
  // A check must see the branches that simplifying would leave out. Git keeps them too where it
  // compares merges.
  if (options.exhaustive ||
      (history.merge_diff != MergeDiff::usual && history.merge_diff != MergeDiff::none))
    words.emplace_back("--full-history");
  if (history.chooses_files) {
    add_listing_of_files(history, options, words);
  } else {
    words.insert(words.begin(), {"-c", "log.follow=false"});
  }
  words.insert(words.end(), history.git_options.begin(), history.git_options.end());
  words.emplace_back("--end-of-options");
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
    : records_(log_command(selection, history, options), {{}, {{"GIT_FLUSH", "1"}}}),
      has_changes_(history.chooses_files) {}

std::optional<CommitList::Entry> CommitList::next() {
  // "ID", or for one line "+ ID (from PARENT) subject".
  const std::optional<std::string> line = records_.next_line();
  if (!line) {
    records_.finish();
    return std::nullopt;
  }
  std::string_view rest = *line;
  if (rest.find(' ') == 1) rest.remove_prefix(2);
  const auto id = ObjectId::from_hex(take_field(rest, ' '));
  if (!id) throw Error("cannot follow the output of 'git log'");
  Entry entry{*id, {}, {}};
  if (take_prefix(rest, "(from ")) entry.parent = ObjectId::from_hex(take_field(rest, ')'));
  if (has_changes_) read_changes(entry);
  return entry;
}

void CommitList::read_changes(Entry& entry) {
  const auto next_record = [&] { return records_.next().value_or(""); };
  for (;;) {
    if (records_.comes_next(":")) {
      entry.changes.push_back(parse_raw_record(next_record(), next_record));
      continue;
    }
    const bool is_total = records_.comes_next(" ");
    // Git may remark on a remerge, and name its conflicts.
    if (!is_total && !records_.comes_next("\n") && !records_.comes_next("diff") &&
        !records_.comes_next("remerge"))
      return;
    static_cast<void>(records_.next_line());
    if (is_total) return;
  }
}

}  // namespace swapdiff::git
