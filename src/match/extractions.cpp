#include "match/extractions.h"

#include "document/calls.h"
#include "document/words.h"
#include "tuning.h"

namespace swapdiff {

bool Extractions::is_bare_signature(Run run) const {
  const Units& units = file_.units.old_side;
  Position last = run.old_span().end - 1;
  while (last > run.old_begin && !units.has_letters(last)) --last;
  const LineIndex line = units.line(last);
  const std::string_view words = trim_end(units.text().line(line));
  if (!words.ends_with(':') && !words.ends_with('{') && !words.ends_with(')')) return false;
  const Position first = std::max(run.old_begin, units.first_from(line));
  return !units.has_letters({run.old_begin, first}) &&
         file_.documents.old_side->outline().definition_at(line);
}

Position Extractions::extracted_units(Run run) {
  const Units& olds = file_.units.old_side;
  if (run.length < 2 || olds.letters(run.old_span(), tuning::smallest_extracted_body) <
                            tuning::smallest_extracted_body)
    return 0;
  Position first = 0;
  while (!olds.has_letters(run.old_begin + first)) ++first;
  if (indentation(olds.text().line(olds.line(run.old_begin + first))) == 0) return 0;
  Sides<Definition> around;
  for (const Side side : both_sides) {
    const LineIndex line = file_.units[side].line(span_of(run, side).begin + first);
    const std::optional<Definition> found =
        file_.documents[side]->outline().definition_around(line);
    if (!found || found->line >= line) return 0;
    around[side] = *found;
  }
  if (around.old_side.name == around.new_side.name || known_.size() > tuning::most_extracted_names)
    return 0;
  for (const Side side : both_sides) {
    if (!is_helper(side, around[side].name, around[opposite(side)].name)) continue;
    const Units& units = file_.units[side];
    const SymbolSpan span = span_of(run, side);
    const int depth = indentation(units.text().line(around[side].line));
    Position end = span.begin + first;
    while (end < span.end &&
           (!units.has_letters(end) || indentation(units.text().line(units.line(end))) > depth))
      ++end;
    return end - span.begin;
  }
  return 0;
}

// A renamed function gains calls too, but leaves no host behind.
bool Extractions::is_helper(Side side, std::string_view name, std::string_view host) {
  const auto [entry, is_new] = known_.try_emplace({side, name, host});
  if (!is_new) return entry->second;
  const auto text = [&](Side each) { return file_.units[each].text().str(); };
  const auto whole = [&](Side each) {
    return ByteSpan{0, static_cast<ByteOffset>(text(each).size())};
  };
  return entry->second = find_whole(text(opposite(side)), name) == std::string_view::npos &&
                         find_whole(text(side), host) != std::string_view::npos &&
                         gains_call(file_.documents, {whole(Side::old_side), whole(Side::new_side)},
                                    side, name);
}

}  // namespace swapdiff
