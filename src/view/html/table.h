#pragma once

#include "view/characters/lettering.h"
#include "view/html/markup.h"
#include "view/view.h"
#include "view/wording/short_paths.h"

namespace swapdiff {

/// The two columns of one text file.
void write_table(const Report& report, const FileDiff& file, const Anchors& anchors,
                 const ViewOptions& options, const ShortPaths& short_paths, Lettering& lettering,
                 Output& out);

}  // namespace swapdiff
