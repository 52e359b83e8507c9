#include "git/range_diff.h"

#include <algorithm>

#include "document/characters.h"
#include "git/run_git.h"
#include "support/fields.h"
#include "swapdiff/myers.h"

namespace swapdiff::git {
namespace {

std::string spelled(CommitRange range) {
  return range.base.hex() + ".." + range.tip.hex();
}

std::string_view take_word(std::string_view& line) {
  line = trim_start(line);
  return take_field(line, ' ');
}

/// The lines of `git log` for a range, in the order in which `git range-diff` numbers them.
std::string logged(CommitRange range, const std::string& format) {
  return run_git({"log", "--no-merges", "--reverse", "--date-order", "--no-show-signature",
                  "--format=" + format, spelled(range), "--"});
}

/// In the form "1: abc1234 = 2: def5678 Subject". Git compares no range that is empty.
std::string range_diff(Sides<CommitRange> ranges, Sides<bool> is_empty) {
  if (is_empty.old_side) return logged(ranges.new_side, "-: - > 0: %h %s");
  if (is_empty.new_side) return logged(ranges.old_side, "0: %h < -: - %s");
  return run_git({"-c", "log.showSignature=false", "range-diff", "--no-color", "--no-patch",
                  "--no-notes", spelled(ranges.old_side), spelled(ranges.new_side)});
}

}  // namespace

void match_commits(Sides<CommitRange> ranges, Interdiff& interdiff) {
  const Sides<std::string> subjects = {logged(ranges.old_side, "%s"),
                                       logged(ranges.new_side, "%s")};
  interdiff.keeps_subjects = subjects.old_side == subjects.new_side;
  const std::string output =
      range_diff(ranges, {subjects.old_side.empty(), subjects.new_side.empty()});
  std::vector<std::string_view> new_subjects;
  for (std::string_view rest = subjects.new_side; !rest.empty();)
    new_subjects.push_back(take_field(rest, '\n'));
  std::vector<Symbol> old_numbers;
  std::vector<std::size_t> paired;
  for (std::string_view rest = output; !rest.empty();) {
    std::string_view line = take_field(rest, '\n');
    const auto old_number = leading_number<Symbol>(take_word(line));
    const std::string_view old_id = take_word(line);
    const std::size_t mark = std::string_view("=!><").find(take_word(line));
    const auto new_number = leading_number<std::size_t>(take_word(line));
    const std::string_view new_id = take_word(line);
    if (mark == std::string_view::npos || new_id.empty()) continue;
    const auto fate = static_cast<CommitMatch::Fate>(mark);
    // Git gives the old subject of a pair.
    if (new_number > 0 && new_number <= new_subjects.size()) line = new_subjects[new_number - 1];
    const bool is_paired = fate == CommitMatch::Fate::same || fate == CommitMatch::Fate::changed;
    if (is_paired) {
      old_numbers.push_back(old_number);
      paired.push_back(interdiff.commits.size());
    }
    interdiff.commits.push_back({fate, is_paired,
                                 std::string(fate == CommitMatch::Fate::dropped ? old_id : new_id),
                                 std::string(line)});
  }
  // The most that are still in their old order have kept their places.
  std::vector<Symbol> sorted = old_numbers;
  std::ranges::sort(sorted);
  for (const Run run : myers(sorted, old_numbers).runs) {
    for (Position at = run.new_begin; at < run.new_span().end; ++at)
      interdiff.commits[paired[at]].is_reordered = false;
  }
}

}  // namespace swapdiff::git
