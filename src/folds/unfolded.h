#pragma once

#include <span>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The changes of a file or a block as the views mark them.
[[nodiscard]] inline std::span<const Change> marked_changes(const std::vector<Change>& changes,
                                                            const Reading& reading) {
  return reading.word_changes.empty() ? changes : reading.word_changes;
}

/// What is left of some changes outside the stretches.
[[nodiscard]] std::vector<Change> outside(std::span<const Stretch> stretches,
                                          Sides<const Text*> texts,
                                          std::span<const Change> changes);

/// The changes `outside` the stretches, and by word as `exact_changes`.
[[nodiscard]] std::vector<Change> changes_to_draw(const Report& report, Sides<const Text*> texts,
                                                  Sides<ByteSpan> bounds,
                                                  std::span<const Change> changes,
                                                  std::span<const Stretch> stretches);

[[nodiscard]] std::span<const ReplacedWords> replaced_in(const std::vector<ReplacedWords>& all,
                                                         ByteSpan bytes);

/// Where an option ignores blank lines or line breaks, unchanged text may have more lines on one
/// side. This gives the lines in its middle that do not pair up one for one.
[[nodiscard]] Sides<LineSpan> unpaired_lines(Sides<const Text*> texts, Sides<LineSpan> lines);

}  // namespace swapdiff
