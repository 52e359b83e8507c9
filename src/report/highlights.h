#pragma once

#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Appends, for each change that replaces lines with similar ones, all the words that differ.
void add_highlights(const std::vector<Change>& changes, Sides<const Text*> texts,
                    Sides<std::vector<ByteSpan>*> highlights);

}  // namespace swapdiff
