#include "moves/coverage.h"

#include <algorithm>
#include <span>

#include "document/calls.h"
#include "document/markdown.h"
#include "document/words.h"
#include "tuning.h"

namespace swapdiff {
namespace {

/// A signature goes with its body, not with the declaration that it leaves or replaces.
bool pairs_signature_with_declaration(Documents documents, Sides<LineIndex> line) {
  return std::ranges::any_of(both_sides, [&](Side side) {
    return trim_end(documents[side]->text().line(line[side])).ends_with(';') &&
           !trim_end(documents[opposite(side)]->text().line(line[opposite(side)])).ends_with(';') &&
           documents[opposite(side)]->outline().definition_at(line[opposite(side)]);
  });
}

/// Which of the first words of a line lie in none of the edits of its segment.
EditInPlace::Words kept_words(const Text& text, Side side, LineIndex line,
                              std::span<const Edit> edits) {
  const ByteSpan bytes = text.region(LineSpan{line, line + 1}).bytes;
  const auto end_of = [&](const Edit& edit) { return edit.words[side].end; };
  auto edit = std::ranges::upper_bound(edits, bytes.begin, {}, end_of);
  EditInPlace::Words kept;
  std::size_t count = 0;
  for_each_word(text.str(), bytes, [&](ByteSpan word) {
    while (edit != edits.end() && end_of(*edit) <= word.begin) ++edit;
    kept[count++] = edit == edits.end() || !edit->words[side].contains(word.begin);
    return count < kept.size();
  });
  return kept;
}

std::string without_digits(std::string_view text) {
  std::string rest(text);
  std::erase_if(rest, is_digit);
  return rest;
}

}  // namespace

Coverage::Coverage(const FileMatch& file, AlignmentCache& alignments)
    : file_(&file), alignments_(&alignments) {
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
  for_each_gap(kept, file.pairing.whole(),
               [&](Sides<SymbolSpan> hunk) { hunks_.push_back({hunk}); });
}

// A small run that is paired by chance: of its four neighbours, at least three are changed.
bool Coverage::is_island(Run run) const {
  const auto changes_beside = [&](Side side) {
    return std::ranges::count_if(both_directions, [&](Direction direction) {
      return use(side, beyond(span_of(run, side), direction)) == Use::changed;
    });
  };
  return changes_beside(Side::old_side) + changes_beside(Side::new_side) >= 3 &&
         file_->units.old_side.letters(run.old_span(), tuning::largest_island) <
             (file_->units.old_side.by_line() ? tuning::largest_island : 1);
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

std::size_t Coverage::hunk_at(Side side, Position at) const {
  const auto end = [&](const Hunk& hunk) { return hunk.span[side].end; };
  return std::min<std::size_t>(std::ranges::upper_bound(hunks_, at, {}, end) - hunks_.begin(),
                               hunks_.size() - 1);
}

const EditInPlace* Coverage::edit_at(Side side, Position at) {
  if (use(side, at) != Use::changed || !file_->units[side].by_line()) return nullptr;
  // Nearly every question is about the same hunk as the one before.
  if (!hunks_[last_asked_[side]].span[side].contains(at)) last_asked_[side] = hunk_at(side, at);
  Hunk& hunk = hunks_[last_asked_[side]];
  if (hunk.span[opposite(side)].empty() || !hunk.span[side].contains(at)) return nullptr;
  if (!hunk.edits) align_in_place(hunk);
  const EditInPlace& edit = (*hunk.edits)[side][at - hunk.span[side].begin];
  return edit.percent >= tuning::least_percent_of_edit &&
                 use(opposite(side), edit.partner) == Use::changed
             ? &edit
             : nullptr;
}

// Only by line. By word, the first pairing is already this alignment.
void Coverage::align_in_place(Hunk& hunk) {
  hunk.edits = std::make_unique<Sides<std::vector<EditInPlace>>>();
  Sides<LineSpan> lines;
  for (const Side side : both_sides) {
    (*hunk.edits)[side].resize(hunk.span[side].size());
    lines[side] = file_->units[side].region(hunk.span[side]).lines;
  }
  const Alignment& alignment = alignments_->get(file_->documents, lines);
  auto segment = alignment.segments.begin();
  for (const LineMatch& match : alignment.line_matches) {
    if (pairs_signature_with_declaration(file_->documents, match.line)) continue;
    while (!segment->lines.old_side.contains(match.line.old_side)) ++segment;
    for (const Side side : both_sides) {
      const Side other = opposite(side);
      (*hunk.edits)[side][match.line[side] - lines[side].begin] = {
          file_->units[other].first_from(match.line[other]), match.percent,
          kept_words(file_->units[side].text(), side, match.line[side], segment->edits)};
    }
  }
}

bool Coverage::is_list_number(Side side, SymbolSpan span) const {
  const Units& units = file_->units[side];
  if (units.by_line() || span.size() > 2) return false;
  const std::string_view line = trim_start(units.text().line(units.line(span.begin)));
  const std::string_view words = trim(units.str(span));
  return words.data() == line.data() && is_digit(words.front()) &&
         words.size() <= list_marker_size(line);
}

bool Coverage::is_renumbered(Side side, SymbolSpan span) const {
  const Sides<SymbolSpan> hunk = hunks_[hunk_at(side, span.begin)].span;
  if (hunk[side] != span || hunk[opposite(side)].size() != span.size() ||
      span.size() > tuning::longest_label)
    return false;
  return without_digits(file_->units.old_side.str(hunk.old_side)) ==
         without_digits(file_->units.new_side.str(hunk.new_side));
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
  return use(side, at) != Use::changed || has_twin(side, at) || edit_at(side, at) != nullptr ||
         is_list_number(side, only(at));
}

Position Coverage::past_filler(Side side, Position at, Direction direction) const {
  for (Position count = 0; count < tuning::most_filler && use(side, at) == Use::changed &&
                           !file_->units[side].has_letters(at);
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
  return file_->units[opposite(side)].str(hunks_[hunk_at(side, at)].span[opposite(side)]);
}

bool Coverage::is_replaced_by_call(Side side, Position at, std::string_view name) const {
  const Sides<SymbolSpan> hunk = hunks_[hunk_at(side, at)].span;
  const Sides<ByteSpan> place = {file_->units.old_side.bytes(hunk.old_side),
                                 file_->units.new_side.bytes(hunk.new_side)};
  return place[opposite(side)].size() < tuning::longest_call_site &&
         gains_call(file_->documents, place, opposite(side), name);
}

bool Coverage::crosses_something(Sides<SymbolSpan> spans) {
  return std::ranges::any_of(both_directions, [&](Direction direction) {
    const Units& units = file_->units.old_side;
    for (Position at = beyond(spans.old_side, direction), count = 0; at < units.size();
         at = stepped(at, direction), ++count) {
      // Far from the link, only what is kept is asked, so a hunk is passed in one step.
      const SymbolSpan hunk = count < tuning::most_lines_searched
                                  ? SymbolSpan()
                                  : hunks_[hunk_at(Side::old_side, at)].span.old_side;
      if (hunk.contains(at)) at = edge(hunk, direction);
      const std::optional<Position> across = partner(Side::old_side, at);
      if (!across || spans.new_side.contains(*across)) continue;
      const bool crosses = (*across < spans.new_side.begin) == (direction == Direction::forward);
      if (!crosses || units.has_letters(at)) return crosses;
    }
    return false;
  });
}

bool Coverage::reorders_entries(Sides<SymbolSpan> spans, bool alone) {
  const Hunk& arrival = hunks_[hunk_at(Side::new_side, spans.new_side.begin)];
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
    return passed.size() <= tuning::most_lines_searched &&
           bracket_balance(file_->units.old_side.str(passed)) != 0;
  };
  return alone && same_list && !leaves_list() &&
         (passed.size() <= tuning::few_words || has_unique_unit(spans));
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
