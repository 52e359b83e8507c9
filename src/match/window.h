#pragma once

#include "support/sides.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// The lines that are left when those that both texts start and end with are cut off, but for
/// `slack` of them at each end. Only bytes are compared, which is far cheaper than making symbols.
[[nodiscard]] Sides<LineSpan> differing_lines(const Text& old_text, const Text& new_text,
                                              LineIndex slack);

}  // namespace swapdiff
