#pragma once

#include <span>
#include <vector>

#include "alignment/alignment.h"
#include "folds/replacements.h"

namespace swapdiff {

/// A line of more bytes is shown only around its highlights.
inline constexpr ByteOffset long_line_size = 2000;

using Highlights = Sides<std::vector<ByteSpan>>;

/// Whether enough of a segment stayed for highlights to be more than clutter. Less is enough if it
/// is `alone` in its hunk.
[[nodiscard]] bool is_recognisable(const Segment& segment, Sides<const Text*> texts, bool alone);

/// The edits as a person would mark them: a bracket or a short word between two is taken in.
/// Those that are replacements stay apart.
[[nodiscard]] std::vector<Edit> readable_edits(const Segment& segment, Sides<const Text*> texts,
                                               std::span<const Occurrence> occurrences);

/// Appends the characters that differ, if an edit turns one long word into a similar one.
/// Returns whether it does.
bool highlight_characters(const Edit& edit, Sides<const Text*> texts, Highlights& highlights);

/// Appends all that differs in a segment, line by line.
void highlight(const Segment& segment, Documents documents, std::span<const Occurrence> occurrences,
               Highlights& highlights);

}  // namespace swapdiff
