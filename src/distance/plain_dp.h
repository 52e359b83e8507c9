#pragma once

#include <cstdint>
#include <optional>

#include "distance/instance.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// The recurrence of Barbay and Pérez-Lantero, corrected, with no bound and no reduction. Returns
/// an optimal matching, or nothing if the budget ends first. Adds the states it visits to `states`.
[[nodiscard]] std::optional<Matching> plain_dp(const Instance& instance, Work& work,
                                               std::uint64_t& states);

}  // namespace swapdiff::distance
