#pragma once

#include <string>
#include <vector>

#include "git/directories.h"
#include "input/source_options.h"
#include "swapdiff/file_pair.h"
#include "system/process.h"

namespace swapdiff::git {

/// The files of a patch that git makes of objects which this process cannot read. `arguments` are
/// those of a `git diff` or `git show`.
[[nodiscard]] std::vector<FilePair> read_patch_from_git(std::vector<std::string> arguments,
                                                        const std::vector<std::string>& paths,
                                                        const SourceOptions& options,
                                                        ProcessOptions surroundings = {});

/// Gives each changed submodule the list of its commits, or the files that changed in it.
void look_into_submodules(std::vector<FilePair>& pairs, const Directories& directories,
                          const SourceOptions& options);

}  // namespace swapdiff::git
