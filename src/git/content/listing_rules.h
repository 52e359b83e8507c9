#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "git/change.h"
#include "git/layout.h"
#include "git/paths/glob.h"
#include "source/config.h"

namespace swapdiff::git {

/// The settings that say which changes git lists, by what names and in what order: diff.relative,
/// diff.orderFile, diff.ignoreSubmodules and submodule.NAME.ignore.
class ListingRules {
 public:
  /// With `exhaustive`, only the order applies.
  ListingRules(const Layout& layout, const Config& config, bool exhaustive);

  /// Before anything is read. May be called from any thread.
  void drop_unlisted(std::vector<Change>& changes);

  /// After renames are found.
  void arrange(std::vector<FilePair>& pairs) const;

 private:
  [[nodiscard]] bool ignores_submodule(const std::string& path);
  void read_submodule_settings();
  [[nodiscard]] std::size_t rank(const FilePair& pair) const;

  const Layout& layout_;
  const Config& config_;
  bool exhaustive_;
  /// The only directory to list, which is also cut from each path. Usually empty.
  std::string relative_to_;
  std::vector<Glob> order_;
  std::once_flag submodules_read_;
  std::map<std::string, std::string> ignore_by_path_;
};

}  // namespace swapdiff::git
