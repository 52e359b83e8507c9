#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "git/backend/backend.h"
#include "git/change.h"
#include "git/paths/attributes.h"
#include "input/source_options.h"

namespace swapdiff::git {

/// The content of work-tree files by path, as git would store it. Absent if it is too large.
using WorkTreeContent = std::unordered_map<std::string, std::optional<Bytes>>;

/// Reads the work-tree sides of `changes` and gives them their ids. Changes that turn out to be
/// none are removed. Git converts the files that need it (filters, encodings, line ends, ident).
[[nodiscard]] WorkTreeContent read_work_tree(std::vector<Change>& changes, Backend& backend,
                                             const Config& config, Attributes& attributes,
                                             const SourceOptions& options);

/// Whether git may change a file's line ends between the repository and the work tree.
[[nodiscard]] bool converts_line_ends(const PathAttributes& attributes, const Config& config);

/// Whether it may change anything else.
[[nodiscard]] bool converts_content(const PathAttributes& attributes);

}  // namespace swapdiff::git
