#pragma once

#include "moves/draft.h"

namespace swapdiff {

/// Adds the tokens at a draft's ends that are alike on both sides. It takes one that is paired in
/// place if an equal, free token beside the draft can stand in for it.
void grow_over_equal_tokens(Draft& draft, Alignments& files);

/// Does the same, and goes on across lines or words that were edited. After the first edit, they
/// may add up to `allowance` times the size of what the ends share.
void grow_over_edits(Draft& draft, Alignments& files, unsigned allowance);

}  // namespace swapdiff
