#pragma once

#include <string>
#include <vector>

#include "swapdiff/file_pair.h"

namespace swapdiff {

/// What a source hands over for one comparison.
struct FileSet {
  /// Any hidden ones come last.
  std::vector<FilePair> pairs;
  /// What a reader should know of files that are not among them, one line each. Untrusted.
  std::vector<std::string> remarks{};
};

}  // namespace swapdiff
