#pragma once

#include "alignment/alignment.h"

namespace swapdiff {

// Layout is white space that is proven to have no meaning. All that is not proven is content.

/// Whether a segment has the same tokens on both sides, and each of its gaps is layout. The kinds
/// of its line ends are not compared.
[[nodiscard]] bool is_layout(const Segment& segment, Documents documents);

/// Whether a line's indentation is that of code or of a comment, for sure. Such a line may shift
/// with the rest of its block.
[[nodiscard]] bool may_shift(const Document& document, LineIndex line);

}  // namespace swapdiff
