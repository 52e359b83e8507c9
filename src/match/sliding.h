#pragma once

#include <functional>
#include <optional>

#include "match/file_match.h"

namespace swapdiff {

// An insertion or a deletion that starts as the text after it does could as well lie further on.
// These are the same change, and the second is the one that a person would mark:
//
//      f() {           f() {
//     +}               }
//     +g() {          +g() {
//      }              +}

/// Where a stretch of free positions could lie.
struct SlideRange {
  /// The stretch at its last place, and where it ends at its first.
  SymbolSpan last;
  Position first_end = 0;
  /// The last end at which it faces a change on the other side, or parts a link from the rest.
  std::optional<Position> end_in_company;
};

/// Slides each stretch of one side to the end that `choose` picks. `is_blank` tells of a stretch.
void slide_stretches(Pairing& pairing, Side side, SymbolView symbols,
                     const std::function<bool(SymbolSpan)>& is_blank,
                     const std::function<Position(const SlideRange&)>& choose);

/// Slides each change of a file to where it joins another, or else to where a person would cut.
void slide_changes(FileMatch& file);

}  // namespace swapdiff
