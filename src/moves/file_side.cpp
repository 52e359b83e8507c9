#include "moves/file_side.h"

#include "match/cut_cost.h"
#include "tuning.h"

namespace swapdiff {

Cut FileSide::cut_before(Position at) const {
  if (units->by_line()) return outline->cut_before(units->line(at));
  if (at == units->size()) return {};
  const LineIndex line = units->line(at);
  Cut cut = units->starts_line(at)
                ? outline->cut_before(line)
                : Cut{Boundary::line, false, static_cast<std::uint8_t>(outline->depth_of(line))};
  if (cut.boundary != Boundary::line || at == 0) return cut;
  // By word, a sentence or a comma is a place to cut, and the break in a wrapped phrase is none.
  const std::string_view word = units->str(at - 1);
  const bool is_wrapped = units->has_letters(at - 1) &&
                          units->text().line(units->line(at - 1)).size() > tuning::full_line;
  if (ends_sentence(*units, at - 1)) {
    cut.boundary = Boundary::sentence;
  } else if (units->starts_line(at) ? is_wrapped : word != "," && word != ";") {
    cut.boundary = Boundary::attached;
  }
  return cut;
}

}  // namespace swapdiff
