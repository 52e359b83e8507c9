#pragma once

#include "definitions/calls.h"
#include "definitions/inventory.h"

namespace swapdiff {

/// Pairs the definitions of one file that have the same name, inside the same definitions.
void pair_by_name(Inventories& inventories, const Report& report, FileId file);

/// Pairs those that are left by what they hold: within a file, and between the ends of a move.
void pair_by_content(Inventories& inventories, const Report& report, const CallChanges& calls);

}  // namespace swapdiff
