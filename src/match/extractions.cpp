#include "match/extractions.h"

#include "document/definitions.h"

namespace swapdiff {
namespace {

struct Definition {
  std::string_view name;
  int depth = 0;
};

constexpr Letters smallest_body = 30;
/// Each name costs a search through both texts.
constexpr std::size_t most_names = 64;

}  // namespace

bool Extractions::is_bare_signature(Run run) const {
  const Units& units = file_.units.old_side;
  Position last = run.old_span().end - 1;
  while (last > run.old_begin && !units.has_letters(last)) --last;
  const LineIndex line = units.line(last);
  const std::string_view words = trim_end(units.text().line(line));
  if (!words.ends_with(':') && !words.ends_with('{') && !words.ends_with(')')) return false;
  const Position first = std::max(run.old_begin, units.first_from(line));
  return !units.has_letters({run.old_begin, first}) && definition_at(units.text(), line);
}

Position Extractions::extracted_units(Run run) {
  const Units& olds = file_.units.old_side;
  if (run.length < 2 || olds.letters(run.old_span(), smallest_body) < smallest_body) return 0;
  Position first = 0;
  while (!olds.has_letters(run.old_begin + first)) ++first;
  if (indentation(olds.text().line(olds.line(run.old_begin + first))) == 0) return 0;
  Sides<Definition> around;
  for (const Side side : both_sides) {
    const Text& text = file_.units[side].text();
    const LineIndex line = file_.units[side].line(span_of(run, side).begin + first);
    const std::optional<LineIndex> header = outlines_[side].definition_around(line);
    if (!header || *header >= line) return 0;
    around[side] = {definition_at(text, *header).value_or(""), indentation(text.line(*header))};
  }
  if (around.old_side.name == around.new_side.name || uses_.size() > most_names) return 0;
  for (const Side side : both_sides) {
    const Side other = opposite(side);
    const Sides<int> helper = uses_of(around[side].name);
    if (helper[side] < 2 || helper[other] > 0 || uses_of(around[other].name)[side] == 0) continue;
    const Units& units = file_.units[side];
    const SymbolSpan span = span_of(run, side);
    Position end = span.begin + first;
    while (end < span.end && (!units.has_letters(end) ||
                              indentation(units.text().line(units.line(end))) > around[side].depth))
      ++end;
    return end - span.begin;
  }
  return 0;
}

Sides<int> Extractions::uses_of(std::string_view name) {
  const auto [entry, is_new] = uses_.try_emplace(name);
  for (const Side side : both_sides) {
    if (is_new) entry->second[side] = count_word(file_.units[side].text().str(), name);
  }
  return entry->second;
}

}  // namespace swapdiff
