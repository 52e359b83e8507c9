#pragma once

#include <functional>
#include <span>

#include <vector>

#include "render/terminal/screen.h"
#include "wording/short_paths.h"
#include "wording/totals.h"

namespace swapdiff {

/// A line for each file: its name, counts, a bar, and remarks. `write_below` gets the index of
/// each.
void write_file_table(std::span<const FileTally> files, std::size_t width,
                      const ShortPaths& short_paths, const Screen& screen,
                      const std::function<void(std::size_t)>& write_below);

/// Cuts a printable text to a width, and marks the cut. Under `--expand` it cuts nothing.
[[nodiscard]] std::string cut_at_end(std::string text, std::size_t width, const Screen& screen);
/// Cuts a short path, which loses its directories before any of its name.
[[nodiscard]] std::string cut_path(const std::string& path, std::size_t width,
                                   const Screen& screen);

}  // namespace swapdiff
