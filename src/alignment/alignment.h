#pragma once

#include <array>
#include <map>
#include <vector>

#include "alignment/token_pairs.h"

namespace swapdiff {

// How some old lines became some new ones. This is the only place that compares text inside a
// changed stretch: the move search, highlights, columns, replacements and layout all read it.
//
//   old   total = add(a,            Two segments. The first has two old lines and one new line,
//                     b);           and one gap: the white space before "b". The second has
//         show(total);              one edit, from "show" to "print".
//   new   total = add(a, b);
//         print(total);

/// The tokens that differ between two that were kept.
struct Edit {
  /// From the first changed token to the last. A side that has none gets an empty span.
  Sides<ByteSpan> words;
  /// `words`, with any comment leader that stands among them or beside them.
  Sides<ByteSpan> with_leaders;

  /// As when "a b" becomes "a\n// b" in a comment.
  [[nodiscard]] bool only_shifts_leader() const {
    return words.old_side.empty() && words.new_side.empty();
  }
};

/// White space that differs at the same place on both sides, with any comment leader in it.
using Gap = Sides<ByteSpan>;

/// The fewest old and new lines that no kept token leaves.
struct Segment {
  Sides<LineSpan> lines;
  std::vector<Edit> edits{};
  std::vector<Gap> gaps{};
  /// The comment leaders in it that are no change: their words had the same leader before.
  Sides<std::vector<ByteSpan>> leaders{};

  [[nodiscard]] bool is_one_for_one() const {
    return lines.old_side.size() == 1 && lines.new_side.size() == 1;
  }
};

struct Alignment {
  /// They cover all the lines, in order.
  std::vector<Segment> segments;
  std::vector<LineMatch> line_matches;
};

/// A run of encoded data counts as one token.
[[nodiscard]] Alignment align(Documents documents, Sides<LineSpan> lines);

/// Pairs lines that are known to differ only in their indentation, without a search.
[[nodiscard]] Alignment align_reindented(Documents documents, Sides<LineSpan> lines);

/// The alignments that the move search has asked for in one file. Most of those stretches reach
/// the report as they are, and need not be aligned again.
class AlignmentCache {
 public:
  [[nodiscard]] const Alignment& get(Documents documents, Sides<LineSpan> lines);
  /// Hands an alignment over, and forgets it.
  [[nodiscard]] Alignment take(Documents documents, Sides<LineSpan> lines);

 private:
  std::map<std::array<LineIndex, 4>, Alignment> alignments_;
};

[[nodiscard]] ByteSpan without_blank_edges(const Text& text, ByteSpan bytes);

/// What is left of two stretches without the characters that both start or end with.
[[nodiscard]] Sides<ByteSpan> without_shared_ends(Sides<const Text*> texts, Sides<ByteSpan> bytes);

/// Whether only a few marks, on one line, lie between two stretches of a text.
[[nodiscard]] bool is_punctuation_between(const Text& text, ByteSpan one, ByteSpan next);

}  // namespace swapdiff
