#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "input/commit.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// What the views for people say above the report of `--interdiff`.
struct InterdiffLead {
  /// It goes before the name of the previous version: "Nothing changed since ".
  std::string_view title;
  /// It goes after that name: ": 2 commits the same, 1 changed".
  std::string counts;
  std::vector<const CommitMatch*> commits;
};

/// Where there are more than `most` commits, it first leaves out those that are the same.
[[nodiscard]] InterdiffLead lead_of(const Interdiff& interdiff, const Report& report,
                                    std::size_t most);

/// "same", "new" or "changed, reordered".
[[nodiscard]] std::string fate_phrase(const CommitMatch& commit);

}  // namespace swapdiff
