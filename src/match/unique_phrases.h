#pragma once

#include <vector>

#include "match/pairing.h"
#include "match/sequences.h"

namespace swapdiff {

/// Where no symbol is rare, as in a table or generated code, a phrase of several still is. Finds
/// the phrases of `length` free symbols that occur once on each side, and returns their middle
/// symbols as runs, which never overlap.
[[nodiscard]] std::vector<Run> unique_phrases(const Sequences& sequences, const Pairing& pairing,
                                              Position length);

}  // namespace swapdiff
