#pragma once

#include <string>
#include <string_view>

namespace swapdiff {

/// Appends a line of a hunk, with its sign, but without the colours that git or diff gave it.
/// Escape sequences in the file itself stay. `reset` is the sequence that ends a colour.
void append_uncolored(std::string_view line, std::string_view reset, std::string& content);

}  // namespace swapdiff
