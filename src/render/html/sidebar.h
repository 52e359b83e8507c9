#pragma once

#include <vector>

#include "render/html/markup.h"
#include "wording/totals.h"

namespace swapdiff {

/// The tree of files, and the lists of moves and replacements.
void write_sidebar(const Report& report, const std::vector<FileTally>& files,
                   const Anchors& anchors, const ShortPaths& short_paths, Output& out);

}  // namespace swapdiff
