#pragma once

#include "match/file_match.h"

namespace swapdiff {

/// An insertion or deletion that starts as the text after it does could as well lie further on.
/// Slides each to where it joins another change, or else to where a person would cut.
void slide_changes(FileMatch& file);

}  // namespace swapdiff
