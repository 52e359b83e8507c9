#pragma once

#include <optional>
#include <span>
#include <vector>

#include "folds/highlights.h"
#include "folds/hunks.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The changes of one file, or those inside one move or copy, each with its alignment. It works out
/// which of their lines fold, and what to highlight in the others.
class AlignedChanges {
 public:
  /// A segment, and what is known of it.
  struct Part {
    Segment segment;
    std::vector<Occurrence> occurrences{};
    /// Set if it folds.
    std::optional<StretchKind> kind{};
  };

  /// Only for a text file.
  AlignedChanges(const Report& report, FileId file);
  AlignedChanges(const Report& report, const Move& link);

  [[nodiscard]] Sides<FileId> files() const { return files_; }
  [[nodiscard]] Sides<const Text*> texts() const { return texts_; }
  [[nodiscard]] Documents documents() const { return documents_; }
  [[nodiscard]] std::span<Part> parts() { return parts_; }

  /// Aligns each hunk and cuts it into parts. With `finds_layout`, those that are layout fold.
  void align_hunks(AlignmentCache& cache, bool finds_layout);

  /// The new text that is no old text, as whole lines or as the words of an edit.
  [[nodiscard]] std::vector<ByteSpan> inserted_text() const;

  /// Whether the occurrences in a part turn its old line into its new one.
  [[nodiscard]] bool is_replaced(const Part& part) const;

  /// Call these once it is settled which parts fold.
  [[nodiscard]] Reading take_reading();
  /// By line all that differs, and by word only the characters in long words.
  [[nodiscard]] Highlights highlights(Unit unit) const;

  /// The old lines of which the new ones, with their highlights, do not tell.
  [[nodiscard]] std::vector<Omission> omissions() const;

 private:
  struct AlignedHunk : Hunk {
    std::size_t parts_begin = 0;
    std::size_t parts_end = 0;
  };

  [[nodiscard]] Alignment alignment_of(const Hunk& hunk, AlignmentCache& cache) const;
  [[nodiscard]] bool folds_as_layout(const Segment& segment) const;
  [[nodiscard]] bool has_same_line_ends(const Segment& segment) const;
  [[nodiscard]] bool differ_in_space(Sides<ByteSpan> bytes) const;
  [[nodiscard]] std::span<const Part> parts_of(const AlignedHunk& hunk) const;
  [[nodiscard]] std::vector<Stretch> stretches() const;
  [[nodiscard]] std::vector<Change> word_changes() const;

  const Report* report_;
  Sides<FileId> files_;
  Documents documents_;
  Sides<const Text*> texts_;
  Sides<ByteSpan> bounds_;
  std::span<const Change> changes_;
  bool is_link_ = false;
  std::vector<AlignedHunk> hunks_;
  std::vector<Part> parts_;
  std::vector<LinePair> line_pairs_;
};

}  // namespace swapdiff
