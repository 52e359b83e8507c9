#pragma once

#include "match/file_match.h"

namespace swapdiff {

/// Any two passages share a "the" and a full stop. Frees the few words that are paired in the
/// middle of a rewrite, so that it reads as one change. `staying` must be in order on both sides.
void release_stray_words(FileMatch& file, const std::vector<Run>& staying);

}  // namespace swapdiff
