#pragma once

#include <vector>

#include "match/file_match.h"

namespace swapdiff {

/// Pairs free lines between the staying runs that differ only in the white space around them.
void pair_reindented(FileMatch& file, const std::vector<Run>& staying);

/// Pairs what is still free wherever that crosses nothing. No pairs may cross yet.
void pair_rest_in_place(FileMatch& file);

}  // namespace swapdiff
