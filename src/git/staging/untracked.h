#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "git/change.h"
#include "git/directories.h"
#include "git/paths/pathspec.h"
#include "swapdiff/file_pair.h"

// The files of the work tree that git neither tracks nor ignores.
namespace swapdiff::git {

/// Adds them to some changes as if they had been through `git add -N`.
void add_untracked_files(const Directories& directories, const Pathspec& pathspec,
                         std::vector<Change>& changes);

/// The path of one that holds lines which the pairs lose, and which none of them gains. It looks
/// only so far, and never fails.
[[nodiscard]] std::optional<std::string> find_untracked_heir(
    const Directories& directories, std::span<const FilePair> pairs,
    const std::vector<std::string>& excluded);

}  // namespace swapdiff::git
