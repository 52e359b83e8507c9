#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "git/change.h"
#include "git/directories.h"
#include "git/objects/object.h"

namespace swapdiff::git {

/// What git would store for an entry of the work tree.
struct StoredForm {
  ObjectId id;
  std::optional<Bytes> content;
  /// A submodule with changes of its own.
  bool dirty = false;
};

/// By path from the top of the work tree.
using StoredForms = std::unordered_map<std::string, StoredForm>;

/// Has git convert tracked files, links and submodules exactly as for `git diff`, hundreds in each
/// process and without storing anything.
[[nodiscard]] StoredForms convert_with_git(const std::vector<std::string>& paths,
                                           Submodules submodules, const Directories& directories);

/// Converts one file or link as it is on disk, whatever the index says of it.
[[nodiscard]] StoredForm convert_without_index(const Version& file, const Directories& directories);

/// Asks git only for the ids that some files would get.
[[nodiscard]] StoredForms hash_with_git(const std::vector<std::string>& paths,
                                        const Directories& directories);

}  // namespace swapdiff::git
