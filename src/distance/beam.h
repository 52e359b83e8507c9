#pragma once

#include <cstdint>
#include <optional>

#include "distance/relaxation.h"
#include "distance/work.h"

namespace swapdiff::distance {

struct BeamResult {
  /// No matching of the piece has fewer crossings.
  std::uint64_t lower_bound = 0;
  /// One with fewer crossings than there were to beat, if the search met any.
  std::optional<Matching> better;
};

/// The recurrence over a lattice. It drops each state whose cost so far, plus the relaxation's
/// bound on the rest, cannot beat `to_beat`, and follows at most `width` of the others in each
/// layer. Returns nothing if the budget ends first.
[[nodiscard]] std::optional<BeamResult> beam_search(const Lattice& lattice,
                                                    const Relaxation& relaxation,
                                                    std::uint64_t to_beat, std::uint32_t width,
                                                    Work& work);

}  // namespace swapdiff::distance
