#pragma once

#include "view/layout/blanks.h"
#include "view/layout/word_groups.h"

namespace swapdiff {

/// Draws a group: in one column the new text with what was removed woven in, in two each side.
void show_word_group(const Scope& scope, const WordGroup& group, Frame frame, Blanks& blanks);

}  // namespace swapdiff
