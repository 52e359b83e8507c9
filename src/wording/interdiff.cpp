#include "wording/interdiff.h"

#include <algorithm>
#include <array>

#include "system/format.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

/// In the order of `CommitMatch::Fate`.
constexpr std::array fate_names{"same", "changed", "new", "dropped"};

std::string counts_of_fates(const std::vector<CommitMatch>& commits) {
  std::vector<std::string> parts;
  const auto add = [&](std::ptrdiff_t count, std::string_view what) {
    if (count > 0)
      parts.push_back(formatted(
          "{} {}", parts.empty() ? counted(count, "commit") : std::to_string(count), what));
  };
  for (std::size_t fate = 0; fate < fate_names.size(); ++fate)
    add(std::ranges::count(commits, static_cast<CommitMatch::Fate>(fate), &CommitMatch::fate),
        fate == 0 ? "the same" : fate_names.at(fate));
  add(std::ranges::count(commits, true, &CommitMatch::is_reordered), "reordered");
  return parts.empty() ? "" : ": " + joined(parts);
}

}  // namespace

InterdiffLead lead_of(const Interdiff& interdiff, const Report& report, std::size_t most) {
  const bool is_same = std::ranges::none_of(report.files, differs);
  // After a rebase alone, git calls a commit changed if only its context did.
  if (is_same && interdiff.keeps_subjects) return {"Nothing changed since ", {}, {}};
  InterdiffLead lead = {
      is_same ? "No file changed since " : "Since ", counts_of_fates(interdiff.commits), {}};
  for (const CommitMatch& commit : interdiff.commits) {
    const bool is_news = commit.fate != CommitMatch::Fate::same || commit.is_reordered;
    if (lead.commits.size() < most && (is_news || interdiff.commits.size() <= most))
      lead.commits.push_back(&commit);
  }
  return lead;
}

std::string fate_phrase(const CommitMatch& commit) {
  std::string fate = fate_names.at(static_cast<std::size_t>(commit.fate));
  if (!commit.is_reordered) return fate;
  return commit.fate == CommitMatch::Fate::same ? "reordered" : fate + ", reordered";
}

}  // namespace swapdiff
