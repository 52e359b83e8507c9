#pragma once

#include "rows/visible_space.h"
#include "rows/word_groups.h"

namespace swapdiff {

/// Draws a group: in one column the new text with what was removed woven in, in two each side.
void show_word_group(const RowContext& context, const WordGroup& group, Frame frame,
                     VisibleSpace& blanks);

}  // namespace swapdiff
