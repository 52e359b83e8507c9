#pragma once

#include <map>
#include <vector>

#include "definitions/calls.h"
#include "definitions/inventory.h"

namespace swapdiff {

/// On the new side, the functions that were extracted. On the old, those that were inlined. Each
/// has its hosts, on the same side.
using Hosts = Sides<std::map<MemberId, std::vector<MemberId>>>;

/// Call it once all definitions that have partners are paired.
[[nodiscard]] Hosts find_hosts(Inventories& inventories, unsigned jobs);

}  // namespace swapdiff
