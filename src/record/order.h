#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "document/openers.h"
#include "swapdiff/report.h"

// Text that only changed places may still change what a program does: a check that now follows the
// payout is the same bytes. So a place needs reading unless order is known not to matter, which is
// so for whole definitions, imports, comments and prose.
namespace swapdiff {

/// Whether some text means the same wherever it stands among its like.
[[nodiscard]] bool is_free_of_order(const Document& document, const Region& region);

/// Judges moves. It remembers what it has read of each text.
class OrderJudge {
 public:
  explicit OrderJudge(const Report& report) : report_(report) {}

  /// `arrival` is the change at which a move arrives.
  [[nodiscard]] bool place_matters(const Change& arrival);

 private:
  [[nodiscard]] std::vector<std::string_view> conditions_of(const Document& document,
                                                            LineIndex line, bool with_definitions);

  const Report& report_;
  std::map<const Document*, Conditionals> conditionals_;
};

}  // namespace swapdiff
