#include "moves/coverage.h"

#include <algorithm>
#include <span>

#include "alignment/word_alignment.h"
#include "document/definitions.h"
#include "document/line_kinds.h"
#include "support/with_key.h"

namespace swapdiff {
namespace {

/// Two unrelated functions may share this much, such as `return 0;` and a brace.
constexpr Letters largest_island = 30;
/// A line that keeps less than this percentage was not edited but replaced.
constexpr unsigned recognisable = 40;
constexpr Position most_filler = 4;
constexpr Position most_lines_searched = 400;
constexpr Position few_words = 12;

std::string without_digits(std::string_view text) {
  std::string rest(text);
  std::erase_if(rest, [](char c) { return c >= '0' && c <= '9'; });
  return rest;
}

}  // namespace

Coverage::Coverage(const FileMatch& file) : file_(&file) {
  for (const Side side : both_sides) {
    uses_[side].resize(file.pairing.size(side));
    twins_[side].resize(file.pairing.size(side));
  }
  for (const Run run : file.crossing) {
    for (const Side side : both_sides) set(Use::reordered, side, span_of(run, side));
  }
  std::vector<Run> kept = file.pairing.runs();
  for (const Run run : kept) {
    for (const Side side : both_sides) set(Use::kept, side, span_of(run, side));
  }
  std::erase_if(kept, [&](Run run) {
    if (!is_island(run)) return false;
    for (const Side side : both_sides)
      std::fill_n(uses_[side].begin() + span_of(run, side).begin, run.length, Use::changed);
    return true;
  });
  for_each_gap(kept, file.pairing.whole(), [&](Sides<SymbolSpan> gap) { gaps_.push_back({gap}); });
}

bool Coverage::is_island(Run run) const {
  const auto changes_beside = [&](Side side) {
    return std::ranges::count_if(both_directions, [&](Direction direction) {
      return use(side, beyond(span_of(run, side), direction)) == Use::changed;
    });
  };
  return changes_beside(Side::old_side) + changes_beside(Side::new_side) >= 3 &&
         file_->units.old_side.letters(run.old_span(), largest_island) <
             (file_->units.old_side.by_line() ? largest_island : 1);
}

bool Coverage::all_are(Use wanted, Side side, SymbolSpan span) const {
  return std::all_of(uses_[side].begin() + span.begin, uses_[side].begin() + span.end,
                     [&](Use each) { return each == wanted; });
}

void Coverage::set(Use use, Side side, SymbolSpan span) {
  for (Position at = span.begin; at < span.end; ++at) {
    if (std::exchange(uses_[side][at], use) != Use::kept) continue;
    Use& partner = uses_[opposite(side)][file_->pairing.partner(side, at)];
    if (partner == Use::kept) partner = Use::changed;
  }
}

std::size_t Coverage::gap_at(Side side, Position at) const {
  const auto end = [&](const Gap& gap) { return gap.span[side].end; };
  return std::min<std::size_t>(std::ranges::upper_bound(gaps_, at, {}, end) - gaps_.begin(),
                               gaps_.size() - 1);
}

const EditInPlace* Coverage::edit_at(Side side, Position at) {
  if (use(side, at) != Use::changed || !file_->units[side].by_line()) return nullptr;
  Gap& gap = gaps_[gap_at(side, at)];
  if (gap.span[opposite(side)].empty() || !gap.span[side].contains(at)) return nullptr;
  if (!gap.edits) align_in_place(gap);
  const EditInPlace& edit = (*gap.edits)[side][at - gap.span[side].begin];
  return edit.percent >= recognisable && use(opposite(side), edit.partner) == Use::changed
             ? &edit
             : nullptr;
}

// By word, the first pairing is already that alignment.
void Coverage::align_in_place(Gap& gap) {
  gap.edits = std::make_unique<Sides<std::vector<EditInPlace>>>();
  for (const Side side : both_sides) (*gap.edits)[side].resize(gap.span[side].size());
  const Sides<const Units*> units = file_->both_units();
  const WordAlignment alignment =
      align_words({&units.old_side->text(), &units.new_side->text()},
                  Sides<LineSpan>{units.old_side->region(gap.span.old_side).lines,
                                  units.new_side->region(gap.span.new_side).lines});
  for (const LineMatch& match : alignment.line_matches()) {
    const auto defines = [&](Side side) {
      return definition_at(units[side]->text(), match.line[side]).has_value();
    };
    const auto declares = [&](Side side) {
      return trim_end(units[side]->text().line(match.line[side])).ends_with(';');
    };
    // A signature goes with its body, not with the declaration that it leaves or replaces.
    if (std::ranges::any_of(both_sides,
                            [&](Side side) { return declares(side) && defines(opposite(side)); }))
      continue;
    Sides<EditInPlace> edits;
    std::uint64_t size = 0;
    for (const Side side : both_sides) {
      const auto words =
          with_key(alignment.words[side], match.line[side], &WordAlignment::Word::line);
      for (std::size_t index = 0; index < words.size(); ++index) {
        const WordAlignment::Word& word = words[index];
        size += word.bytes.size();
        if (index < edits[side].kept.size()) edits[side].kept[index] = word.kept;
      }
      edits[opposite(side)].partner = units[side]->first_from(match.line[side]);
    }
    for (const Side side : both_sides) {
      edits[side].percent = static_cast<unsigned>(200 * std::uint64_t{match.shared} / size);
      (*gap.edits)[side][edits[opposite(side)].partner - gap.span[side].begin] = edits[side];
    }
  }
}

bool Coverage::is_renumbered(Side side, SymbolSpan span) const {
  const Sides<SymbolSpan> gap = gaps_[gap_at(side, span.begin)].span;
  if (gap[side] != span || gap[opposite(side)].size() != span.size() || span.size() > 2)
    return false;
  return without_digits(file_->units.old_side.str(gap.old_side)) ==
         without_digits(file_->units.new_side.str(gap.new_side));
}

std::optional<Position> Coverage::partner(Side side, Position at) {
  if (at >= uses_[side].size()) return std::nullopt;
  if (use(side, at) == Use::kept) return file_->pairing.partner(side, at);
  const EditInPlace* edit = edit_at(side, at);
  if (edit != nullptr) return edit->partner;
  const bool is_island = use(side, at) == Use::changed && file_->pairing.is_paired(side, at) &&
                         use(opposite(side), file_->pairing.partner(side, at)) == Use::changed;
  return is_island ? std::optional(file_->pairing.partner(side, at)) : std::nullopt;
}

bool Coverage::is_explained(Side side, Position at) {
  return use(side, at) != Use::changed || has_twin(side, at) || edit_at(side, at) != nullptr;
}

Position Coverage::past_filler(Side side, Position at, Direction direction) const {
  for (Position count = 0;
       count < most_filler && use(side, at) == Use::changed && !file_->units[side].has_letters(at);
       ++count) {
    at = stepped(at, direction);
  }
  return at;
}

Surroundings Coverage::surroundings(Side side, Position cut, Direction direction) {
  const Position next = past_filler(side, unit_after(cut, direction), direction);
  if (!is_explained(side, next)) return Surroundings::embedded;
  const Side other = opposite(side);
  const std::optional<Position> across = partner(side, next);
  if (!across && (next < uses_[side].size() || !file_->exists_on_both_sides))
    return Surroundings::alone;
  const Position end_of_text =
      direction == Direction::forward ? file_->pairing.size(other) : ~Position{0};
  const Direction back = opposite(direction);
  const Position facing = past_filler(other, stepped(across.value_or(end_of_text), back), back);
  return is_explained(other, facing) ? Surroundings::alone : Surroundings::replaced;
}

std::string_view Coverage::replacement(Side side, Position at) const {
  return file_->units[opposite(side)].str(gaps_[gap_at(side, at)].span[opposite(side)]);
}

bool Coverage::crosses_something(Sides<SymbolSpan> spans) {
  return std::ranges::any_of(both_directions, [&](Direction direction) {
    const Units& units = file_->units.old_side;
    for (Position at = beyond(spans.old_side, direction), count = 0; at < units.size();
         at = stepped(at, direction), ++count) {
      // Far from the link, only what is kept is asked, so a gap is passed in one step.
      const SymbolSpan gap = count < most_lines_searched
                                 ? SymbolSpan()
                                 : gaps_[gap_at(Side::old_side, at)].span.old_side;
      if (gap.contains(at)) at = edge(gap, direction);
      const std::optional<Position> across = partner(Side::old_side, at);
      if (!across || spans.new_side.contains(*across)) continue;
      const bool crosses = (*across < spans.new_side.begin) == (direction == Direction::forward);
      if (!crosses || units.has_letters(at)) return crosses;
    }
    return false;
  });
}

bool Coverage::reorders_entries(Sides<SymbolSpan> spans, bool alone) {
  const Gap& arrival = gaps_[gap_at(Side::new_side, spans.new_side.begin)];
  const SymbolSpan passed =
      arrival.span.old_side.end <= spans.old_side.begin
          ? SymbolSpan{arrival.span.old_side.end, spans.old_side.begin}
          : SymbolSpan{spans.old_side.end,
                       std::max(spans.old_side.end, arrival.span.old_side.begin)};
  const bool same_list = within_one_paragraph(passed);
  if (file_->units.old_side.by_line())
    return (alone && same_list) || ((alone || same_list) && has_unique_unit(spans));
  // An entry that passes a bracket leaves its list. One that goes far is in a long list.
  const auto leaves_list = [&] {
    return passed.size() <= most_lines_searched &&
           bracket_balance(file_->units.old_side.str(passed)) != 0;
  };
  return alone && same_list && !leaves_list() &&
         (passed.size() <= few_words || has_unique_unit(spans));
}

bool Coverage::has_unique_unit(Sides<SymbolSpan> spans) {
  const Sides<std::vector<Symbol>>& symbols = file_->sequences.symbols;
  if (symbol_counts_.empty()) {
    symbol_counts_.resize(file_->sequences.alphabet_size);
    for (const Side side : both_sides) {
      for (const Symbol symbol : symbols[side]) {
        std::uint8_t& count = symbol_counts_[symbol][side];
        count = count == 0 ? 1 : 2;
      }
    }
  }
  for (Position at = spans.old_side.begin; at < spans.old_side.end; ++at) {
    const Sides<std::uint8_t> count = symbol_counts_[symbols.old_side[at]];
    if (count.old_side == 1 && count.new_side <= 1 && file_->units.old_side.has_letters(at))
      return true;
  }
  return false;
}

bool Coverage::within_one_paragraph(SymbolSpan old_span) {
  const Units& units = file_->units.old_side;
  if (!blank_lines_) {
    blank_lines_.emplace();
    const LineSpan window = units.region({0, units.size()}).lines;
    for (LineIndex line = window.begin; line < window.end; ++line) {
      if (is_blank(units.text().line(line))) blank_lines_->push_back(line);
    }
  }
  if (blank_lines_->empty()) return true;
  const LineSpan lines = units.region(old_span).lines;
  const auto blank = std::ranges::lower_bound(*blank_lines_, lines.begin);
  return blank == blank_lines_->end() || *blank >= lines.end;
}

}  // namespace swapdiff
