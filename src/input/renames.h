#pragma once

#include <vector>

#include "input/source_options.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// Joins deleted and added files into renames, as git would, and keeps git's order of files.
/// The content of those files must have been read, and for copies, that of all old files.
void detect_renames(std::vector<FilePair>& pairs, const SourceOptions& options);

}  // namespace swapdiff
