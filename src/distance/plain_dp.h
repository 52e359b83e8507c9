#pragma once

#include <optional>

#include "distance/instance.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// The recurrence of Barbay and Pérez-Lantero, corrected, with no bound and no reduction. Returns
/// an optimal matching, or nothing if the budget ends first.
[[nodiscard]] std::optional<Matching> plain_dp(const Instance& instance, Work& work);

}  // namespace swapdiff::distance
