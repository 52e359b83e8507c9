#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Looks for the old words of each replacement in the new text of the report's files. Unless
/// `for_all`, it does so only for renames.
void find_remains(Report& report, bool for_all, unsigned jobs);

}  // namespace swapdiff
