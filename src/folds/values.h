#pragma once

#include "document/document.h"

// In code, `false → true` is a decision at every place where it is made, so no place stands for the
// others. The same goes for numbers, strings, operators, negations and the settings in a data file.
// Comments, prose and imports have none of these.
namespace swapdiff {

/// Whether either side of a replacement holds a value or logic.
[[nodiscard]] bool touches_values(Documents documents, Sides<ByteSpan> words);

/// Whether a hunk replaces some text by text with other values or logic.
[[nodiscard]] bool swaps_values(Documents documents, Sides<ByteSpan> hunk);

}  // namespace swapdiff
