#pragma once

#include <string_view>

#include "document/document.h"

namespace swapdiff {

/// How many lines at the top of a text are comments that state its copyright or licence,
/// or that it was generated.
[[nodiscard]] LineIndex licence_header_size(const Document& document);

/// Whether a line is of the kind that unrelated files start with, such as an import.
[[nodiscard]] bool is_preamble(std::string_view line);

/// Whether a line only gives a version, as each entry of a lock file does, or a line number.
[[nodiscard]] bool is_version(std::string_view line);

/// As in a table that a tool wrote, where any few rows are like some others.
[[nodiscard]] bool is_row_of_numbers(std::string_view line);

}  // namespace swapdiff
