#pragma once

#include <string>
#include <string_view>

#include "support/sides.h"

namespace swapdiff {

/// A path as git or diff wrote it: perhaps in quotes with C escapes, and perhaps before a tab.
[[nodiscard]] std::string unquoted_path(std::string_view field);

/// The two paths after "diff --git ", with their prefixes. They may hold spaces.
[[nodiscard]] Sides<std::string> split_git_paths(std::string_view both);

/// Without "a/" and "b/", or whatever git was told to write in their place.
[[nodiscard]] Sides<std::string> without_prefixes(Sides<std::string> paths, bool is_from_git);

}  // namespace swapdiff
