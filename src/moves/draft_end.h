#pragma once

#include <optional>

#include "moves/draft.h"

namespace swapdiff {

/// One end of a draft, at its source and its destination together, and the ways to move that end.
class DraftEnd {
 public:
  DraftEnd(Draft& draft, Direction direction, Alignments& files)
      : draft_(draft), direction_(direction), files_(files) {}

  [[nodiscard]] Draft& draft() const { return draft_; }
  [[nodiscard]] Direction direction() const { return direction_; }
  [[nodiscard]] Sides<const Tokens*> tokens() const { return tokens_of(draft_.file, files_); }
  [[nodiscard]] Pairing& pairing(Side side) const { return files_[draft_.file[side]].pairing; }

  /// The positions outside this end, after skipping some on each side.
  [[nodiscard]] Sides<Position> next(Sides<Position> skip = {}) const {
    return {beyond(draft_.span.old_side, direction_, skip.old_side),
            beyond(draft_.span.new_side, direction_, skip.new_side)};
  }
  [[nodiscard]] Letters letters_at(Sides<Position> at) const {
    return tokens().old_side->letters(only(at.old_side));
  }
  /// Whether both positions exist and belong to no draft.
  [[nodiscard]] bool is_unclaimed(Sides<Position> at) const;
  [[nodiscard]] bool is_free_on_either_side(Sides<Position> at) const;
  /// Whether the draft can have both positions with no pair being lost.
  [[nodiscard]] bool can_have(Sides<Position> at) const {
    return can_have(Side::old_side, at.old_side) && can_have(Side::new_side, at.new_side);
  }
  [[nodiscard]] bool can_have(Side side, Position at) const {
    return pairing(side).is_free(side, at) || stand_in_for(side, at);
  }
  /// Whether the last lines with letters at this end differ in their indentation.
  [[nodiscard]] bool is_reindented() const;

  /// Adds the next token on one side. If it was paired, its partner gets a stand-in or is freed.
  void take(Side side) const;
  /// Adds, or frees, one token on each side. The two must be alike.
  void take_equal_pair() const;
  void give_up_equal_pair() const;

 private:
  [[nodiscard]] std::optional<Position> stand_in_for(Side side, Position at) const;

  Draft& draft_;
  Direction direction_;
  Alignments& files_;
};

}  // namespace swapdiff
