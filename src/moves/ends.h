#pragma once

#include <vector>

#include "moves/extension.h"

namespace swapdiff {

/// An end of a link, with what the outline and the coverage say of it.
struct End {
  Extension extension;
  Sides<Cut> cut;
  Sides<Surroundings> surroundings;
  /// How many lines or words at this end the first pairing had kept in place.
  Sides<Position> overhang;
  /// What it would add to a link's score, by which `promising_ends` sorts.
  Points promise = 0;
};

/// The few of the extensions in one direction that could be the end of the best link.
[[nodiscard]] std::vector<End> promising_ends(const Sides<FileSide>& sides, const Seed& seed,
                                              const std::vector<Extension>& extensions,
                                              Direction direction);

/// How well two ends cut a link out of its texts.
struct CutFit {
  Points cost = 0;
  /// What the link need not forfeit after all: it takes a kept "}", and leaves another in its
  /// place.
  Points refund = 0;
  /// The worse of the two ends on each side.
  Sides<Surroundings> surroundings;
  bool ends_inside_block = false;
};

[[nodiscard]] CutFit fit_of(const Sides<FileSide>& sides, const End& start, const End& end);

}  // namespace swapdiff
