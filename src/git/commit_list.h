#pragma once

#include <optional>
#include <string>
#include <vector>

#include "git/change.h"
#include "git/repository.h"
#include "system/record_stream.h"

namespace swapdiff::git {

/// The commits that `git log` chooses, as it finds them.
class CommitList {
 public:
  struct Entry {
    ObjectId id;
    /// Only where `HistoryOptions::chooses_files`.
    std::vector<Change> changes;
  };

  CommitList(const Selection& selection, const HistoryOptions& history,
             const SourceOptions& options);

  /// Nothing at the end. Where git fails, the commits that it listed come before the Error.
  [[nodiscard]] std::optional<Entry> next();

 private:
  RecordStream records_;
  bool has_changes_;
  std::optional<std::string> next_id_;
};

}  // namespace swapdiff::git
