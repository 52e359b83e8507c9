#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "definitions/inventory.h"

namespace swapdiff {

/// Which functions use a name more often on one side than on the other.
class CallChanges {
 public:
  /// It looks at the functions that have partners, for the names of those that have none.
  explicit CallChanges(Inventories& inventories);

  /// The functions on a side that call a definition of that side more often than their partners.
  [[nodiscard]] const std::vector<MemberId>& callers(Side side, const Member& callee) const;

 private:
  void compare(Inventories& inventories, Sides<MemberId> caller);

  Sides<std::unordered_map<std::string_view, std::vector<MemberId>>> callers_;
};

}  // namespace swapdiff
