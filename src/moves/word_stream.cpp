#include "moves/word_stream.h"

#include <algorithm>
#include <span>

#include "moves/boilerplate.h"
#include "tuning.h"

namespace swapdiff {
namespace {

using Words = std::span<WordStream::Word>;

/// Spreads what an edit in place saves over the words that it keeps. That is halved if the line and
/// a neighbour stand unchanged elsewhere, since they have then more likely moved.
void forfeit_edit(const EditInPlace& edit, bool found_elsewhere, Words words) {
  Points spared = 0;
  Points differing = 0;
  const auto is_kept = [&](std::size_t index) {
    return edit.kept[std::min(index, edit.kept.size() - 1)];
  };
  for (std::size_t index = 0; index < words.size(); ++index)
    (is_kept(index) ? spared : differing) += words[index].worth;
  const Points net = std::max<Points>(spared - differing * tuning::in_place_edit_percent / 100, 0) /
                     (found_elsewhere ? 2 : 1);
  for (std::size_t index = 0; index < words.size() && net > 0; ++index) {
    words[index].total_forfeited = is_kept(index) ? words[index].worth * net / spared : 0;
  }
}

/// Notes in each word of a unit what other readings would lose with it.
void add_forfeits(const FileSide& here, Position at, Words words) {
  const Use use = here.use(at);
  const EditInPlace* edit = here.edit_at(at);
  const auto has_twin = [&](Position line) { return here.coverage->has_twin(here.side, line); };
  if (edit != nullptr && !here.is_model)
    return forfeit_edit(*edit, has_twin(at) && (has_twin(at - 1) || has_twin(at + 1)), words);
  for (WordStream::Word& word : words) {
    const Points other_end = word.worth * tuning::other_end_percent / 100;
    if (here.is_model) {
      // Text that nothing explains could only be the other end of a move.
      word.total_forfeited = use == Use::changed && edit == nullptr ? other_end : 0;
    } else if (use == Use::kept) {
      word.total_forfeited = word.letters > 0 ? word.worth * tuning::taking_percent / 100
                                              : word.worth + tuning::taking_mark;
    } else if (use == Use::reordered) {
      word.total_forfeited = other_end;
    }
  }
}

}  // namespace

WordStream::WordStream(const FileSide& here, Position cut, Direction direction, SymbolSpan own,
                       bool whole_lines)
    : here_(here),
      start_(cut),
      next_(unit_after(cut, direction)),
      direction_(direction),
      own_(own),
      whole_lines_(whole_lines) {
  words_.reserve(128);
  steps_.reserve(32);
}

Position WordStream::cut_after(std::size_t count) const {
  if (count == 0) return start_;
  const SymbolSpan span = step_of(count - 1).span;
  return direction_ == Direction::forward ? span.end : span.begin;
}

bool WordStream::read_step() {
  const Units& units = *here_.units;
  if (next_ >= units.size()) return false;
  const LineIndex line = units.line(next_);
  const SymbolSpan span =
      whole_lines_ ? SymbolSpan{units.first_from(line), units.first_from(line + 1)} : only(next_);
  for (Position at = span.begin; at < span.end && !here_.is_model; ++at) {
    if (here_.use(at) == Use::taken) return false;
  }
  next_ = beyond(span, direction_);

  const std::size_t first = words_.size();
  for (Position at = span.begin; at < span.end; ++at) read_unit(at);
  if (words_.size() == first) return true;
  if (direction_ == Direction::backward)
    std::reverse(words_.begin() + static_cast<std::ptrdiff_t>(first), words_.end());
  for (std::size_t index = first; index < words_.size(); ++index) {
    words_[index].total = total(index) + words_[index].worth;
    words_[index].total_forfeited += forfeited(index);
  }
  const WordWeights::LineTraits traits = here_.weights->traits_of(line);
  const int depth =
      steps_.empty() ? traits.depth : std::min<int>(traits.depth, steps_.back().least_depth);
  steps_.push_back({span, words_.size(), total(words_.size()) - total(first), depth,
                    !here_.is_model && here_.coverage->has_twin(here_.side, span.begin),
                    traits.is_boilerplate,
                    here_.weights->is_stock(line) || traits.is_row_of_numbers});
  return true;
}

void WordStream::read_unit(Position at) {
  const std::size_t first = words_.size();
  const auto step = static_cast<std::uint32_t>(steps_.size());
  for (const WordWeights::Word word : here_.weights->words_of(*here_.units, at))
    words_.push_back({word, step});
  const bool is_own = own_.contains(at) && here_.use(at) == Use::reordered;
  if (!is_own) add_forfeits(here_, at, std::span(words_).subspan(first));
}

Points forfeit_of_kept(const FileSide& here, Position at) {
  WordStream words(here, at, Direction::forward, {}, false);
  return words.has(0) ? words.forfeited(words.completed(1)) : 0;
}

}  // namespace swapdiff
