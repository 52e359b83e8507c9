#pragma once

#include <optional>
#include <string>

#include "swapdiff/report.h"

namespace swapdiff {

/// What a mark on a whole file is kept under: a hash of its paths, modes and two contents. Nothing
/// if a side was not read and has no id.
[[nodiscard]] std::optional<std::string> key_of_file(const FileDiff& file);

}  // namespace swapdiff
