#pragma once

#include <bitset>
#include <set>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "definitions/inventory.h"

namespace swapdiff {

/// Which functions use a name more often on one side than on the other.
class CallChanges {
 public:
  /// It looks at the functions that have partners, for the names of those that have none.
  CallChanges(Inventories& inventories, unsigned jobs);

  /// The functions on a side that call a definition of that side more often than their partners.
  [[nodiscard]] const std::vector<MemberId>& callers(Side side, const Member& callee) const;

 private:
  using Names = std::set<std::string_view>;

  [[nodiscard]] Names gained_calls(Inventories& inventories, Sides<MemberId> caller,
                                   Side side) const;

  std::bitset<4096> sketches_;  // Of the names. They rule out most words without a hash.
  Sides<std::unordered_map<std::string_view, std::vector<MemberId>>> callers_;
};

}  // namespace swapdiff
