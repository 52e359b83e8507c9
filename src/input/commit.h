#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace swapdiff {

/// What a view says about a commit, above its report.
struct Commit {
  std::string id;
  std::vector<std::string> parents;
  std::string author_name;
  std::string author_email;
  std::int64_t author_time = 0;   ///< Seconds since the epoch.
  int author_offset_minutes = 0;  ///< East of UTC.
  std::string message;
  /// The parent that it is compared with, where there is a report for each.
  std::string compared_with{};
  /// Why it has no diff, where one was asked for.
  std::string remark{};
  /// Tells apart the reports of one page that have the same id, or none.
  std::uint64_t serial = 0;
  /// False for a merge whose files are left out.
  bool is_compared = true;
};

/// What became of one commit of a branch in its next version.
struct CommitMatch {
  enum class Fate : std::uint8_t { same, changed, added, dropped };

  Fate fate = Fate::same;
  /// It changed its place among the others.
  bool is_reordered = false;
  /// Abbreviated. Of the present version, unless it was dropped.
  std::string id;
  std::string subject;
};

/// What a view says above the report of `--interdiff`.
struct Interdiff {
  /// As typed.
  std::string previous;
  /// None where one commit is compared.
  std::vector<CommitMatch> commits{};
  /// Whether both versions have the same subjects, in the same order.
  bool keeps_subjects = true;
};

}  // namespace swapdiff
