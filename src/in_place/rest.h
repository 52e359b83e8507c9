#pragma once

#include <vector>

#include "in_place/alignment.h"

namespace swapdiff {

/// Pairs free lines between the staying runs that differ only in the white space around them.
void pair_reindented(Alignment& file, const std::vector<Run>& staying);

/// Pairs what is still free wherever that crosses nothing. No pairs may cross yet.
void pair_rest_in_place(Alignment& file);

}  // namespace swapdiff
