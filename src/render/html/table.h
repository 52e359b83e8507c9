#pragma once

#include "render/colorizer.h"
#include "render/html/markup.h"
#include "render/view.h"
#include "wording/short_paths.h"

namespace swapdiff {

/// The two columns of one text file.
void write_table(const Report& report, const FileDiff& file, const Anchors& anchors,
                 const ViewOptions& options, const ShortPaths& short_paths, Colorizer& colorizer,
                 Output& out);

}  // namespace swapdiff
