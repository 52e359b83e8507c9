#pragma once

#include <string_view>

#include "document/syntax_span.h"

namespace swapdiff {

/// Reads the block of Markdown that starts where `out` ends. Only the words of a plain paragraph
/// become sure text: code is a string, and headings, tables, HTML and list markers are unsure.
void read_markdown_block(std::string_view text, SpanList& out);

/// Whether these words would open something other than a paragraph, if a line started with them.
[[nodiscard]] bool may_open_markdown_block(std::string_view words);

}  // namespace swapdiff
