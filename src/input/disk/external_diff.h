#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "config/config.h"
#include "input/source_options.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// How many of the last arguments are those that git passes to an external diff program:
/// 7, 8 or 9, or 0 if they do not have that shape. The one-argument form has no shape to know it
/// by.
[[nodiscard]] std::size_t count_external_diff_arguments(std::span<const std::string> arguments);

/// Whether the git that runs this as the external diff of `path` takes status 1 for "differs".
[[nodiscard]] bool git_trusts_exit_code(const std::string& path, const Config& config);

/// `git difftool` does not pass on the new path of a renamed file, but its helper, which is this
/// program's parent, was given it. Returns the helper's arguments for such a file, and else none.
[[nodiscard]] std::vector<std::string> renaming_difftool_arguments(const std::string& local,
                                                                   const std::string& remote);

/// Reads PATH alone, which is unmerged, or PATH OLD HEX MODE NEW HEX MODE [NEWPATH [MESSAGE]].
[[nodiscard]] std::vector<FilePair> read_external_diff(std::span<const std::string> arguments,
                                                       const SourceOptions& options);

}  // namespace swapdiff
