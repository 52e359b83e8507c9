#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "match/runs.h"

namespace swapdiff {

/// How much it is worth to leave a run in place. At least 1.
using RunWeight = std::function<std::uint64_t(Run)>;

struct Chain {
  /// In order on both sides.
  std::vector<Run> staying;
  /// The rest, in their old order.
  std::vector<Run> crossing;
};

/// Finds the heaviest set of runs that do not cross. No two runs may overlap on either side.
[[nodiscard]] Chain heaviest_chain(std::vector<Run> runs, const RunWeight& weigh);

}  // namespace swapdiff
