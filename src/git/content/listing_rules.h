#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "config/config.h"
#include "git/change.h"
#include "git/directories.h"
#include "git/paths/glob.h"

namespace swapdiff::git {

/// The settings that say which changes git lists, by what names and in what order: diff.relative,
/// diff.orderFile, diff.ignoreSubmodules and submodule.NAME.ignore.
class ListingRules {
 public:
  /// For an exhaustive list, only the order and the exclusions apply.
  ListingRules(const Directories& directories, const Config& config, const SourceOptions& options);

  /// Before anything is read. May be called from any thread.
  void drop_unlisted(std::vector<Change>& changes);

  /// After renames are found.
  void arrange(std::vector<FilePair>& pairs) const;

  /// What is cut from the start of each path. Usually empty.
  [[nodiscard]] const std::string& relative_to() const { return relative_to_; }

 private:
  [[nodiscard]] bool ignores_submodule(const std::string& path);
  void read_submodule_settings();
  [[nodiscard]] std::size_t rank(const FilePair& pair) const;

  const Directories& directories_;
  const Config& config_;
  const SourceOptions& options_;
  /// The only directory to list, which is also cut from each path. Usually empty.
  std::string relative_to_;
  std::vector<Glob> order_;
  std::once_flag submodules_read_;
  std::map<std::string, std::string> ignore_by_path_;
};

}  // namespace swapdiff::git
