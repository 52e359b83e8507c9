#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "swapdiff/file_pair.h"
#include "swapdiff/options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Compares each pair, and finds moves within and between them. The report keeps their order.
/// Throws std::invalid_argument for `Unit::character`.
[[nodiscard]] Report diff(std::vector<FilePair> pairs, const DiffOptions& options = {});

/// Compares two versions of one nameless file.
[[nodiscard]] Report diff(std::string old_content, std::string new_content,
                          const DiffOptions& options = {});

}  // namespace swapdiff
