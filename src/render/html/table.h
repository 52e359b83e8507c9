#pragma once

#include "render/colorizer.h"
#include "render/html/markup.h"
#include "render/view.h"
#include "wording/short_paths.h"

namespace swapdiff {

/// A file, and what is needed to draw it.
struct TableSource {
  const Report& report;
  const FileDiff& file;
  const Anchors& anchors;
  const ShortPaths& short_paths;
  Colorizer& colorizer;
};

/// The two columns of one text file. With `is_whole`, each gap holds its lines.
void write_table(const TableSource& source, const ViewOptions& options, bool is_whole, Output& out);

}  // namespace swapdiff
