#pragma once

#include <vector>

#include "moves/reach.h"

namespace swapdiff {

/// An end of a link, with what the outline and the claims say of it.
struct End {
  Reach reach;
  Sides<Cut> cut;
  Sides<Setting> setting;
  /// How many tokens at this end are kept in place.
  Sides<Position> overhang;
};

/// The few of the reaches in one direction that could be the end of the best link.
[[nodiscard]] std::vector<End> promising_ends(const Sides<Territory>& territory, const Seed& seed,
                                              const std::vector<Reach>& reaches,
                                              Direction direction);

/// How well two ends cut a link out of its texts.
struct Fit {
  Points cost = 0;
  /// The claims that are void because other tokens can stand in for those taken.
  Points refund = 0;
  /// The worse of the two ends on each side.
  Sides<Setting> setting;
  bool ends_inside_block = false;
};

[[nodiscard]] Fit fit_of(const Sides<Territory>& territory, const End& start, const End& end);

}  // namespace swapdiff
