#include "moves/growth.h"

#include "moves/cuts.h"
#include "moves/draft_end.h"
#include "moves/likeness.h"

namespace swapdiff {
namespace {

constexpr Position most_skipped = 3;
constexpr unsigned similar_line = 50;
constexpr unsigned similar_line_past_break = 70;
constexpr Letters telling_line = 8;
constexpr Letters substantial_draft = 30;
constexpr Letters substantial_sentence = 20;

void take_equal_tokens(const DraftEnd& end) {
  for (Sides<Position> at = end.next(); end.is_unclaimed(at); at = end.next()) {
    if (!alike(end.tokens(), at) || !end.can_have(at)) return;
    if (!equally_indented(end.tokens(), at) &&
        !continue_block(end.tokens(), at, end.is_reindented())) {
      return;
    }
    end.take_equal_pair();
  }
}

/// A way past an edit: tokens to skip on each side, and then a pair to resume at.
class Detour {
 public:
  Detour(const DraftEnd& end, Sides<Position> skip, unsigned allowance)
      : end_(end), skip_(skip), at_(end.next(skip)), allowance_(allowance) {}

  /// Takes it, if what follows shows that the skipped lines are part of the move.
  [[nodiscard]] bool take() const {
    if (!can_have_skipped()) return false;
    if (!end_.tokens().old_side->by_line()) return finishes_sentence() && take_as_edit(skip_);
    if (end_.is_unclaimed(at_)) {
      const bool same = alike(end_.tokens(), at_);
      if (same && resumes_at_equal_lines() && take_as_edit(skip_)) {
        end_.take_equal_pair();
        return true;
      }
      if (!same && resumes_at_similar_lines()) {
        return take_as_edit({skip_.old_side + 1, skip_.new_side + 1});
      }
    }
    return (finishes_paragraph() || finishes_bracket()) && take_as_edit(skip_);
  }

 private:
  [[nodiscard]] bool one_for_one() const { return skip_.old_side == skip_.new_side; }

  template <class Test>
  [[nodiscard]] bool any_skipped(const Test& test, Position extra = 0) const {
    for (const Side side : both_sides) {
      for (Position skip = 0; skip < skip_[side] + extra; ++skip) {
        if (test(side, beyond(end_.draft().span[side], end_.direction(), skip))) return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool can_have_skipped() const {
    return !any_skipped([&](Side side, Position at) { return !end_.can_have(side, at); });
  }

  [[nodiscard]] bool passes_major_break() const {
    const Position behind = end_.direction() == Direction::forward ? 0 : 1;
    return any_skipped(
        [&](Side side, Position at) { return is_major_break(*end_.tokens()[side], at + behind); },
        1);
  }

  [[nodiscard]] bool resumes_at_equal_lines() const {
    if (skip_.old_side + skip_.new_side == 0 || !end_.can_have(at_)) return false;
    const Letters letters = end_.letters_at(at_);
    if (letters == 0) return false;
    if (one_for_one() && skip_.old_side == 1) return true;
    return (one_for_one() || letters >= telling_line) && !passes_major_break();
  }

  [[nodiscard]] bool resumes_at_similar_lines() const {
    if (!end_.is_free_on_either_side(at_) || !end_.can_have(at_)) return false;
    if (end_.letters_at(at_) == 0) return false;
    const unsigned percent = similarity(end_.tokens().old_side->str(at_.old_side),
                                        end_.tokens().new_side->str(at_.new_side));
    if (percent < similar_line) return false;
    if (skip_.old_side + skip_.new_side == 0) {
      return percent >= similar_line_past_break || !passes_major_break();
    }
    return (one_for_one() || percent >= similar_line_past_break) && !passes_major_break();
  }

  /// Whether the skipped lines are all that is left of the draft's paragraph.
  [[nodiscard]] bool finishes_paragraph() const {
    if (!one_for_one() || skip_.old_side == 0 || skip_.old_side > 2) return false;
    if (end_.draft().shared < substantial_draft) return false;
    const auto blank = [&](Side side, Position at) { return end_.tokens()[side]->blank(at); };
    return !any_skipped(blank) && std::ranges::all_of(both_sides, [&](Side side) {
      const Tokens& tokens = *end_.tokens()[side];
      return !tokens.blank(edge(end_.draft().span[side], end_.direction())) &&
             (at_[side] >= tokens.size() || !tokens.has_letters(at_[side]));
    });
  }

  /// Whether the skipped lines open what the draft closes, as a rewritten signature does.
  [[nodiscard]] bool finishes_bracket() const {
    const Draft& draft = end_.draft();
    if (end_.direction() != Direction::backward || draft.shared < substantial_draft) return false;
    return std::ranges::all_of(both_sides, [&](Side side) {
      const Tokens& tokens = *end_.tokens()[side];
      const SymbolSpan header = skipped(side, skip_[side]);
      return !header.empty() && tokens.has_letters(header.begin) &&
             bracket_balance(tokens.str(header)) == 1 &&
             bracket_balance(tokens.str(draft.span[side])) == -1;
    });
  }

  /// By word: whether the skipped words are all that is left of the draft's sentence.
  [[nodiscard]] bool finishes_sentence() const {
    if (skip_.old_side + skip_.new_side == 0 || end_.draft().shared < substantial_sentence)
      return false;
    const Position behind = end_.direction() == Direction::forward ? 0 : 1;
    const auto breaks_at = [&](Side side, Position at) {
      return is_major_break(*end_.tokens()[side], at + behind);
    };
    if (any_skipped(breaks_at)) return false;
    const bool same_mark_follows =
        end_.is_unclaimed(at_) && end_.letters_at(at_) == 0 && alike(end_.tokens(), at_);
    return std::ranges::all_of(both_sides, [&](Side side) {
      return breaks_at(side, at_[side]) ||
             (same_mark_follows && breaks_at(side, beyond(only(at_[side]), end_.direction())));
    });
  }

  [[nodiscard]] SymbolSpan skipped(Side side, Position count) const {
    const SymbolSpan span = end_.draft().span[side];
    return end_.direction() == Direction::forward ? SymbolSpan{span.end, span.end + count}
                                                  : SymbolSpan{span.begin - count, span.begin};
  }

  // Functions written to one pattern are similar line for line. What makes a move is the lines that
  // are the same, so the edits may not outweigh those.
  [[nodiscard]] bool take_as_edit(Sides<Position> count) const {
    Draft& draft = end_.draft();
    const Sides<SymbolSpan> lines = {skipped(Side::old_side, count.old_side),
                                     skipped(Side::new_side, count.new_side)};
    const Letters changed = draft.changed + size_of_edit(end_.tokens(), lines);
    if (draft.edited() && changed > std::uint64_t{draft.shared} * allowance_) return false;
    draft.changed = changed;
    for (const Side side : both_sides) {
      for (Position taken = 0; taken < count[side]; ++taken) end_.take(side);
    }
    return true;
  }

  const DraftEnd& end_;
  Sides<Position> skip_;
  Sides<Position> at_;
  unsigned allowance_;
};

bool take_shortest_detour(const DraftEnd& end, unsigned allowance) {
  if (!end.is_free_on_either_side(end.next())) return false;
  for (Position total = 0; total <= 2 * most_skipped; ++total) {
    for (Position old_skip = total - std::min(total, most_skipped);
         old_skip <= std::min(total, most_skipped); ++old_skip) {
      if (Detour(end, {old_skip, total - old_skip}, allowance).take()) return true;
    }
  }
  return false;
}

}  // namespace

void grow_over_equal_tokens(Draft& draft, Alignments& files) {
  for (const Direction direction : both_directions) take_equal_tokens({draft, direction, files});
}

void grow_over_edits(Draft& draft, Alignments& files, unsigned allowance) {
  for (const Direction direction : both_directions) {
    const DraftEnd end(draft, direction, files);
    do {
      take_equal_tokens(end);
    } while (take_shortest_detour(end, allowance));
  }
}

}  // namespace swapdiff
