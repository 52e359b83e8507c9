#pragma once

#include <vector>

#include "support/sides.h"
#include "swapdiff/myers.h"

namespace swapdiff {

[[nodiscard]] constexpr SymbolSpan span_of(Run run, Side side) {
  return side == Side::old_side ? run.old_span() : run.new_span();
}

/// Adds a run to the end of a list, as part of the last one if it continues that.
inline void append_run(std::vector<Run>& runs, Run run) {
  if (run.length == 0) return;
  if (!runs.empty() && runs.back().old_span().end == run.old_begin &&
      runs.back().new_span().end == run.new_begin) {
    runs.back().length += run.length;
  } else {
    runs.push_back(run);
  }
}

/// Visits what lies before, between and after runs that are in order on both sides.
template <class Visit>
void for_each_gap(const std::vector<Run>& runs, Sides<SymbolSpan> within, const Visit& visit) {
  for (const Run run : runs) {
    visit(Sides<SymbolSpan>{{within.old_side.begin, run.old_begin},
                            {within.new_side.begin, run.new_begin}});
    within.old_side.begin = run.old_span().end;
    within.new_side.begin = run.new_span().end;
  }
  visit(within);
}

}  // namespace swapdiff
