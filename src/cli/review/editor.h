#pragma once

#include <string>

#include "swapdiff/span.h"

// The editor is git's. It gets the terminal's descriptor as its input.
namespace swapdiff {

/// Throws Error if the editor fails.
void edit_file(const std::string& path, LineNumber line, int input);

/// Returns the text as it was saved.
[[nodiscard]] std::string edit_text(const std::string& text, int input);

}  // namespace swapdiff
