#pragma once

#include <string>
#include <vector>

#include "input/source_options.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// The files that `git diff --no-index` lists for two files or directories, in its order.
/// "-" is standard input, and "/dev/null" a side that does not exist.
[[nodiscard]] std::vector<FilePair> compare_paths(const std::string& old_path,
                                                  const std::string& new_path,
                                                  const SourceOptions& options);

/// Compares the temporary files of `git difftool`, shown under their real path, `name`.
/// With `--dir-diff`, and from jj, they are two directories.
[[nodiscard]] std::vector<FilePair> compare_for_difftool(const std::string& old_path,
                                                         const std::string& new_path,
                                                         const std::string& name,
                                                         const SourceOptions& options);

/// Whether an operand is standard input or a descriptor, such as a shell makes for `<(command)`.
[[nodiscard]] bool names_a_stream(const std::string& path);

}  // namespace swapdiff
