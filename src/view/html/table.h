#pragma once

#include "view/html/markup.h"
#include "view/view.h"

namespace swapdiff {

/// The two columns of one text file.
void write_table(const Report& report, const FileDiff& file, const Anchors& anchors,
                 const ViewOptions& options, Output& out);

}  // namespace swapdiff
