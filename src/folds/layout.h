#pragma once

#include "alignment/segments.h"
#include "document/syntax.h"

namespace swapdiff {

/// Whether a segment has the same words on both sides, and differs only in white space that has
/// no meaning in its language. The kinds of its line ends are not compared.
[[nodiscard]] bool is_layout(const Segment& segment, Sides<const Text*> texts,
                             Sides<Syntax*> syntax);

}  // namespace swapdiff
