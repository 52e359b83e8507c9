#pragma once

#include <span>
#include <string_view>

#include "render/terminal/screen.h"

namespace swapdiff {

/// Writes text of a patch: byte for byte, except to a terminal.
void write_patch_text(const Screen& screen, Style style, std::string_view text);

/// The hunks that turn a file's old text into its new one.
void write_hunks(const FileDiff& file, const Screen& screen);

}  // namespace swapdiff
