#pragma once

#include <string_view>

#include "document/languages.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// The mark that each line of a comment or a quotation repeats, such as "//", " *" or "> >".
struct LineMargin {
  /// Empty where the line has none, and where it opens the block comment itself.
  ByteSpan bytes;
  /// The same for any two lines between which words may flow.
  std::string_view mark;
};

/// Goes by the look of the line and of those right above it.
[[nodiscard]] LineMargin margin_of(const Text& text, LineIndex line, const Language& language);

}  // namespace swapdiff
