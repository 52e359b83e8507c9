#pragma once

#include <optional>
#include <vector>

#include "swapdiff/kinds.h"
#include "swapdiff/options.h"

namespace swapdiff {

/// How the encoding, the byte-order mark and the style of line ends differ, unless ignored.
[[nodiscard]] std::vector<Conversion> find_conversions(const Text& old_text, const Text& new_text,
                                                       IgnoreSpace ignore);

/// Set where one text is UTF-8 and the other is exactly that text in a legacy code page. No file
/// says which code page it has, so nothing short of the whole text is taken as proof.
[[nodiscard]] std::optional<Conversion> find_code_page_conversion(const Text& old_text,
                                                                  const Text& new_text);

/// The text with each CRLF and each CR turned into LF.
[[nodiscard]] std::string with_line_feeds(std::string_view text);

/// Whether the two texts store the same characters in different bytes.
[[nodiscard]] inline bool marks_differ(const Text& one, const Text& other) {
  return one.encoding() != other.encoding() || one.bom_size() != other.bom_size();
}

}  // namespace swapdiff
