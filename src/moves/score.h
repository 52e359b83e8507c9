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

/// How plainly an unedited block was cut and pasted, from the least to the most.
enum class CleanCut : std::uint8_t {
  none,
  block,  ///< Nothing else changed at its ends.
  entry,  ///< It changed places in its list, and may be of any size.
};

/// `surroundings` are the worse ones of each end.
[[nodiscard]] CleanCut clean_cut_of(const Link& link, Sides<Surroundings> surroundings,
                                    const FileSide& old_side, const SearchOptions& search);

/// The fewest letters and digits that the ends of such a link share.
[[nodiscard]] Letters least_letters(CleanCut clean_cut, const SearchOptions& search);

}  // namespace swapdiff
