#pragma once

#include <cstdint>
#include <optional>

#include "moves/file_side.h"
#include "moves/link.h"

namespace swapdiff {

/// What holds for every link of a comparison.
struct SearchOptions {
  /// `DiffOptions::min_move_size`.
  std::optional<Letters> min_size;
  /// The two sides have the same changed lines or words, so no link needs an edit.
  bool only_rearranges = false;
};

struct Candidate {
  Link link;
  /// What a reader gains by it. Only a positive score is worth showing.
  Points score = 0;
  /// How much the score of a failed link could rise once another link explains its neighbours.
  Points potential = 0;
};

/// The link with the best score among those that hold a seed. `related` says that a
/// large move already joins its two files.
[[nodiscard]] Candidate best_link(const Seed& seed, const Sides<FileSide>& sides,
                                  const SearchOptions& search, bool related,
                                  std::int64_t& steps_left);

/// Whether an exact block within one file needs no evidence, because nothing else changed beside
/// it or because it is an entry of a list.
[[nodiscard]] bool is_evident(Sides<SymbolSpan> spans, Letters letters, bool alone,
                              const SearchOptions& search, Coverage& coverage);

/// The fewest letters and digits that the ends of a move share.
[[nodiscard]] Letters smallest_move(const SearchOptions& search);

}  // namespace swapdiff
