#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "config/config.h"
#include "git/change.h"
#include "git/objects/object_store.h"
#include "git/paths/pathspec.h"

namespace swapdiff::git {

/// The index, and the work tree as seen through it. Lists are in order of path.
class Staging {
 public:
  virtual ~Staging() = default;

  [[nodiscard]] virtual std::optional<Version> find(const std::string& path, unsigned stage) = 0;

  /// From a tree to the index.
  [[nodiscard]] virtual std::vector<Change> staged(const ObjectId& tree, const Pathspec& pathspec,
                                                   Submodules submodules) = 0;

  /// From a tree, or else from the index, to the work tree. It includes files that were only
  /// touched: reading them tells. A conflicted file is compared with one of its stages.
  [[nodiscard]] virtual std::vector<Change> in_work_tree(const std::optional<ObjectId>& tree,
                                                         const Pathspec& pathspec,
                                                         Submodules submodules, Stage stage) = 0;
};

/// Reads the index and looks at the files itself. Returns null where git must do that.
[[nodiscard]] std::unique_ptr<Staging> open_direct_staging(const Directories& directories,
                                                           const Config& config,
                                                           ObjectStore& objects);

/// Has git make each list.
[[nodiscard]] std::unique_ptr<Staging> open_plumbing_staging();

}  // namespace swapdiff::git
