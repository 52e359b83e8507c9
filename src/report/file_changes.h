#pragma once

#include <span>
#include <vector>

#include "moves/link.h"
#include "swapdiff/report.h"

namespace swapdiff {

using LinkIndex = std::uint32_t;

/// Lists a file's changes in order. `ends` holds the links that own a block of its old text and of
/// its new text, each in the order of that text. The links are the report's moves, then its copies.
[[nodiscard]] std::vector<Change> list_changes(const FileDiff& file, const FileMatch& match,
                                               const std::vector<Link>& links,
                                               Sides<std::span<const LinkIndex>> ends,
                                               const DiffOptions& options);

}  // namespace swapdiff
