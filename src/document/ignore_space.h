#pragma once

#include <string>
#include <string_view>

#include "swapdiff/options.h"

namespace swapdiff {

/// What is left of a line, given with its end, once the ignored white space is taken out. Where
/// that is not a part of `line`, it is appended to `storage`, and is no longer than `line`.
[[nodiscard]] std::string_view significant_part(std::string_view line, IgnoreSpace ignore,
                                                std::string& storage);

[[nodiscard]] bool same_line(std::string_view one, std::string_view other, IgnoreSpace ignore);

/// As in git, a line of white space is blank only where some white space is ignored too.
[[nodiscard]] bool is_ignorably_blank(std::string_view lines, IgnoreSpace ignore);

/// Compares two stretches of white space that each lie between two words. Where all white space
/// is ignored, so are line breaks.
[[nodiscard]] bool same_space(std::string_view one, std::string_view other, IgnoreSpace ignore,
                              bool ignore_blank_lines);

}  // namespace swapdiff
