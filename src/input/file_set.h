#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "swapdiff/file_pair.h"

namespace swapdiff {

/// Finds, among all files of the new side that match one of some globs, those that hold one of some
/// words. Nothing where that is past its budget.
using FileSearch = std::function<std::optional<std::vector<FileVersion>>(
    const std::vector<std::string>& words, const std::vector<std::string>& globs)>;

/// What a source hands over for one comparison.
struct FileSet {
  /// Any hidden ones come last.
  std::vector<FilePair> pairs;
  /// What a reader should know of files that are not among them, one line each. Untrusted.
  std::vector<std::string> remarks{};
  /// Empty where the source knows only these files.
  FileSearch search{};
};

}  // namespace swapdiff
