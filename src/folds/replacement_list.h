#pragma once

#include <span>

#include "folds/aligned_changes.h"

namespace swapdiff {

/// Finds the replacements in some aligned changes, and lists in the report those that fold enough
/// lines to be worth a statement. It notes in each part their occurrences, and whether it folds.
void list_replacements(std::span<AlignedChanges* const> lists, Report& report, unsigned jobs);

}  // namespace swapdiff
