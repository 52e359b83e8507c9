#pragma once

#include <cstdint>
#include <vector>

#include "support/sides.h"
#include "swapdiff/myers.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// An old line and the new line that it became.
struct LineMatch {
  Sides<LineIndex> line;
  /// The bytes of the words that they share.
  std::uint32_t shared = 0;
};

/// What some old lines and some new lines have in common, by words and across line breaks.
struct WordAlignment {
  struct Word {
    ByteSpan bytes;
    LineIndex line = 0;
    bool kept = false;
  };

  Sides<std::vector<Word>> words;
  /// The words that are the same bytes, in order.
  std::vector<Run> runs;

  /// The lines that share most, each at most once and in order on both sides.
  [[nodiscard]] std::vector<LineMatch> line_matches() const;
};

/// Its work grows linearly, so for long passages that differ much it may miss common words.
[[nodiscard]] WordAlignment align_words(Sides<const Text*> texts, Sides<LineSpan> lines);

/// The same for words that the caller has cut.
[[nodiscard]] WordAlignment align_words(Sides<const Text*> texts,
                                        Sides<std::vector<WordAlignment::Word>> words);

}  // namespace swapdiff
