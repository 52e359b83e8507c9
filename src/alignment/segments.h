#pragma once

#include <vector>

#include "document/languages.h"
#include "support/sides.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// What differs between two words that were kept.
struct Edit {
  /// From the first changed word to the last. A side without any has a place all the same.
  Sides<ByteSpan> words;
  /// The same with the margins beside them.
  Sides<ByteSpan> with_margins;

  /// Whether only the margin of a comment came or went, as its words were rewrapped.
  [[nodiscard]] bool only_shifts_margin() const {
    return words.old_side.empty() && words.new_side.empty();
  }
};

/// The fewest old and new lines that no kept word leaves.
struct Segment {
  Sides<LineSpan> lines;
  std::vector<Edit> edits{};
  /// The margins in it that are no change: the words after them had the same margin before.
  Sides<std::vector<ByteSpan>> margins{};

  [[nodiscard]] bool is_one_for_one() const {
    return lines.old_side.size() == 1 && lines.new_side.size() == 1;
  }
};

/// Aligns some old lines with some new ones by word, and cuts them wherever both sides start a
/// line. A number such as 2.7.31, an operator and a run of encoded data are one word each.
[[nodiscard]] std::vector<Segment> find_segments(Sides<const Text*> texts, Sides<LineSpan> lines,
                                                 const Language& language);

[[nodiscard]] ByteSpan without_blank_edges(const Text& text, ByteSpan bytes);

/// Whether only a few marks, on one line, lie between two stretches of a text.
[[nodiscard]] bool is_punctuation_between(const Text& text, ByteSpan one, ByteSpan next);

}  // namespace swapdiff
