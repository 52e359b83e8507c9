#pragma once

#include "definitions/inventory.h"

namespace swapdiff {

/// Notes how the decorators, modifiers, parameters and result of a function or a type changed.
void compare_heads(Sides<const Inventory*> inventories, Sides<MemberIndex> members,
                   DefinitionChange& change);

}  // namespace swapdiff
