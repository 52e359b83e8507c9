#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Looks for the old words of each replacement in the new text of the report's files.
void find_remains(Report& report, unsigned jobs);

}  // namespace swapdiff
