#pragma once

#include <optional>
#include <string>

#include "config/config.h"
#include "git/directories.h"
#include "git/paths/attributes.h"
#include "swapdiff/file_pair.h"

namespace swapdiff::git {

/// How the attribute "diff" and the config want a file to be compared.
struct DiffDriver {
  ContentKind kind = ContentKind::detect;
  /// A shell command that is given a file's name and prints it as text.
  std::optional<std::string> textconv;
};

[[nodiscard]] DiffDriver find_driver(const PathAttributes& attributes, const Config& config);

/// Runs a textconv command on a file of the work tree, given by its path from the top.
[[nodiscard]] Bytes textconv_file(const std::string& command, const std::string& path,
                                  const Directories& directories);

/// Runs a textconv command on a temporary file with `content`, named as the file at `path` is.
[[nodiscard]] Bytes textconv_content(const std::string& command, const std::string& path,
                                     std::string_view content, const Directories& directories);

}  // namespace swapdiff::git
