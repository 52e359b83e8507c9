#pragma once

#include <string_view>

#include "document/syntax_span.h"

namespace swapdiff {

/// Reads the block of Markdown that starts where `out` ends. Only the words of a plain paragraph
/// become sure text: code is a string, and headings, tables, HTML and list markers are unsure.
void read_markdown_block(std::string_view text, SpanList& out);

/// The size of "- ", "12. " or "3) " at the start of some words, without the space. Or 0.
[[nodiscard]] std::size_t list_marker_size(std::string_view words);

/// Whether these words would open something other than a paragraph, if a line started with them.
[[nodiscard]] bool may_open_markdown_block(std::string_view words);

}  // namespace swapdiff
