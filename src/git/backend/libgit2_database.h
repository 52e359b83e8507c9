#pragma once

#include <string>
#include <vector>

#include "git/backend/libgit2_api.h"
#include "git/objects/object.h"

namespace swapdiff::git {

[[nodiscard]] git_oid to_libgit2(const ObjectId& id);
[[nodiscard]] ObjectId from_libgit2(const git_oid& id);

/// An object directory and its alternates, each ending with a slash.
[[nodiscard]] std::vector<std::string> with_alternates(const std::string& directory);

/// A database of the packs and loose objects there, or null. It cannot look up abbreviated ids.
[[nodiscard]] Owned<git_odb> open_database(const std::vector<std::string>& directories);

}  // namespace swapdiff::git
