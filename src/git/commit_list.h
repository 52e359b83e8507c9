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
  /// Where `HistoryOptions::chooses_files`, a merge has an entry for each parent that it is
  /// compared with.
  struct Entry {
    ObjectId id;
    /// The rest is filled in only there. Under `--relative`, the paths are cut.
    std::vector<Change> changes;
    std::optional<ObjectId> parent;
  };

  CommitList(const Selection& selection, const HistoryOptions& history,
             const SourceOptions& options);

  /// Nothing at the end. Where git fails, the commits that it listed come before the Error.
  [[nodiscard]] std::optional<Entry> next();

 private:
  void read_changes(Entry& entry);

  RecordStream records_;
  bool has_changes_;
};

}  // namespace swapdiff::git
