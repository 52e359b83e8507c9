#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "swapdiff/file_pair.h"

namespace swapdiff {

/// A pattern without a slash is for a file or directory of that name anywhere. One with a slash is
/// for a path from the top, and its wildcards match slashes too.
[[nodiscard]] bool is_excluded(std::string_view path, const std::vector<std::string>& patterns);

/// Keeps the files that git's `--diff-filter` would.
void filter_by_status(std::vector<FilePair>& pairs, std::string_view letters);

}  // namespace swapdiff
