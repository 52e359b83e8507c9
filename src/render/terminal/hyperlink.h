#pragma once

#include <string>

#include "folds/frame.h"
#include "render/terminal/palette.h"

namespace swapdiff {

/// A style that also makes its text a link to a line of a file, where the options ask for links.
[[nodiscard]] std::string linked(Style style, Location place, const ViewOptions& options);

/// What turns a style off, and ends any link in it.
[[nodiscard]] inline std::string_view end_of(Style style) {
  if (style.empty()) return {};
  return style.back() == '\\' ? "\x1b]8;;\x1b\\\x1b[m" : reset_style;
}

}  // namespace swapdiff
