#pragma once

#include "in_place/alignment.h"

namespace swapdiff {

/// An insertion or deletion that starts as the text after it does could as well lie further on.
/// Slides each to where it joins another change, or else to where a person would cut.
void slide_changes(Alignment& file);

}  // namespace swapdiff
