#pragma once

#include <string>

#include "swapdiff/report.h"

namespace swapdiff::test {

/// Checks a report, made with no ignore option, against the bytes of its files. Returns the first
/// broken promise, or an empty string.
[[nodiscard]] std::string find_unsoundness(const Report& report);

}  // namespace swapdiff::test
