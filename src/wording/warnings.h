#pragma once

#include <vector>

#include "input/warning.h"
#include "wording/definitions.h"

namespace swapdiff {

/// "legacy_fee was deleted, but is still used at till.py:6, 9". It names every place.
[[nodiscard]] std::vector<PhrasePart> warning_phrase(const Warning& warning);

}  // namespace swapdiff
