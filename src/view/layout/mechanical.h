#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"
#include "view/wording/short_paths.h"

// How the views take mechanical changes out of what is to be read, and what they say in their
// place.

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

/// The same, and by word as `exact_changes`.
[[nodiscard]] std::vector<Change> changes_to_draw(const Report& report, Sides<const Text*> texts,
                                                  Sides<ByteSpan> bounds,
                                                  std::span<const Change> changes,
                                                  std::span<const Stretch> stretches);

[[nodiscard]] std::span<const ReplacedWords> replaced_in(const std::vector<ReplacedWords>& all,
                                                         ByteSpan bytes);

/// "weigh → weigh_grams". This and the phrases below are printable.
[[nodiscard]] std::string wording_phrase(const Replacement& replacement, std::string_view arrow);

/// "weigh → weigh_grams, 12 times in 3 files".
[[nodiscard]] std::string replacement_phrase(const Replacement& replacement,
                                             std::string_view arrow);

/// "weigh remains at a.py:3, 9 and b.py:1", or nothing.
[[nodiscard]] std::string remains_phrase(const Report& report, const Replacement& replacement,
                                         const ShortPaths& short_paths);

/// The mechanical lines in a fold, by their new numbers.
class FoldedLines {
 public:
  void add(const FileDiff& file, StretchKind kind, LineSpan lines);

  [[nodiscard]] bool empty() const { return layout_.empty() && replaced_.empty(); }
  /// "weigh → weigh_grams at lines 8, 13; layout only at lines 60-64".
  [[nodiscard]] std::string phrase(const Report& report, std::string_view arrow) const;

 private:
  std::vector<LineSpan> layout_;
  std::map<ReplacementId, std::vector<LineSpan>> replaced_;
};

}  // namespace swapdiff
