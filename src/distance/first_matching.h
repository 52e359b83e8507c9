#pragma once

#include <optional>

#include "distance/instance.h"

namespace swapdiff::distance {

/// A matching with no crossing, if `shorter` is a subsequence of `longer`.
[[nodiscard]] std::optional<Matching> embed(SymbolView shorter, SymbolView longer);

/// A good matching in near-linear time. It keeps together the runs that both sides share.
[[nodiscard]] Matching first_matching(const Instance& instance);

}  // namespace swapdiff::distance
