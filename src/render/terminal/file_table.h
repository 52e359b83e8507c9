#pragma once

#include <vector>

#include "render/terminal/screen.h"
#include "wording/short_paths.h"
#include "wording/totals.h"

namespace swapdiff {

/// A line for each file: its name, counts, a bar, and remarks. If not all fit in `lines`, it keeps
/// one fewer: those with most to read. Returns how many it left out.
std::size_t write_file_table(const std::vector<FileTally>& files, std::size_t lines,
                             std::size_t width, const ShortPaths& short_paths,
                             const Screen& screen);

/// Cuts a printable text to a width, and marks the cut.
[[nodiscard]] std::string cut_at_end(std::string text, std::size_t width, const Screen& screen);
/// The same for a short path, which loses its directories before any of its name.
[[nodiscard]] std::string cut_path(const std::string& path, std::size_t width,
                                   const Screen& screen);

}  // namespace swapdiff
