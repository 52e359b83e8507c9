#include "distance/narrowing.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "distance/fenwick.h"
#include "distance/shift_finder.h"

namespace swapdiff::distance {
namespace {

constexpr std::uint64_t narrowing_steps_per_position = 6;

/// Finds a *ceiling*: a matching such that pulling every source that lies beyond it back to it
/// never adds crossings, whatever the matching was. It starts as `best`, and rises by each shift
/// that might pay, until there is none.
class Ceiling {
 public:
  explicit Ceiling(const Piece& piece)
      : piece_(piece),
        ceiling_(piece.best),
        finder_(piece, ceiling_),
        previous_source_(piece.sources()),
        next_target_(next_occurrences(piece.target_strand, piece.strand_count)),
        targets_(piece.targets()),
        strands_(piece.strand_count) {
    for (Position source = 0; source < piece.sources(); ++source) {
      Position& latest = strands_[piece.source_strand[source]].latest;
      previous_source_[source] = latest;
      latest = source;
      targets_[piece.high[source]] = {source, piece.low[source]};
    }
    for (Position source = 0; source < piece.sources(); ++source) cover(source);
  }

  std::optional<Matching> find(Work& work) {
    const std::uint64_t pass_steps = narrowing_steps_per_position * piece_.size();
    for (bool every_strand = true; work.spend(pass_steps);) {
      const std::uint64_t left = work.left();
      const bool rose = raise(every_strand, work);
      if (work.left() == 0) break;
      if (!rose && every_strand) return std::move(ceiling_);
      // Where pricing is most of the work, first let the strands that rose come to rest.
      every_strand = !rose || (every_strand && left - work.left() < pass_steps);
    }
    return std::nullopt;
  }

 private:
  struct Target {
    Position high_of = 0;  ///< The source whose upper limit is here, and its lower limit.
    Position low = 0;
    Position first_user = unmatched;  ///< The first source that can be here under the ceiling.
  };
  struct StrandState {
    Position latest = unmatched;  ///< Its last source before the one being priced.
    Position counted_for = unmatched;
    Position uncounted = unmatched;  ///< Its last source that is not yet counted for that one.
  };

  /// A floor under what pulling one source back to the ceiling saves, wherever the others are.
  struct Pricer {
    Ceiling& owner;
    Position source;
    Position ceiling;
    std::int64_t most_crossed;
    std::int64_t uncrossed = 0;  ///< Later sources that must lie between the ceiling and here.
    std::int64_t crossed = 0;    ///< Earlier sources that may.

    void pass(Position at) {
      const Target& target = owner.targets_[at];
      uncrossed += (target.high_of > source) & (target.low > ceiling);
      if (target.first_user >= source) return;
      StrandState& strand = owner.strands_[owner.piece_.target_strand[at]];
      if (strand.counted_for != source) strand = {strand.latest, source, strand.latest};
      if (strand.uncounted == unmatched || owner.ceiling_[strand.uncounted] < ceiling) return;
      strand.uncounted = owner.previous_source_[strand.uncounted];
      ++crossed;
    }
    [[nodiscard]] std::int64_t price() const { return uncrossed - crossed; }
    [[nodiscard]] std::int64_t floor() const { return uncrossed - most_crossed; }
  };

  /// One pass over the sources, or over those whose strand rose in the pass before. Returns whether
  /// the ceiling rose.
  bool raise(bool every_strand, Work& work) {
    bool rose = false;
    const auto rose_before = std::exchange(strand_rose_, std::vector<bool>(piece_.strand_count));
    finder_.restart();
    std::fill(strands_.begin(), strands_.end(), StrandState{});
    Fenwick ceilings(piece_.targets());  // Both of the sources passed so far.
    Fenwick lows(piece_.targets());
    for (Position source = 0; source < piece_.sources(); ++source) {
      const Position ceiling = ceiling_[source];
      ceilings.add(ceiling, 1);
      lows.add(piece_.low[source], 1);
      const Strand strand = piece_.source_strand[source];
      strands_[strand].latest = source;
      if (piece_.is_fixed(source) || !(every_strand || rose_before[strand])) continue;
      const std::uint32_t within_reach =
          lows.before(piece_.high[source] + 1) - ceilings.before(ceiling + 1);
      std::uint64_t steps = 0;
      const auto shift =
          finder_.extend(source, Pricer{*this, source, ceiling, within_reach}, steps);
      for (std::size_t index = shift.size(); index-- > 0;) {
        const Hop hop = shift[index];
        ceilings.move(ceiling_[hop.source], hop.target);
        ceiling_[hop.source] = hop.target;
        cover(hop.source);
        strand_rose_[strand] = true;
        rose = true;
      }
      if (!work.settle(steps)) return false;
    }
    return rose;
  }

  /// Marks the targets that a source can use and the one before it in its strand cannot.
  void cover(Position source) {
    const Position previous = previous_source_[source];
    Position target = piece_.low[source];
    if (previous != unmatched) target = std::max(target, next_target_[ceiling_[previous]]);
    for (; target <= ceiling_[source]; target = next_target_[target]) {
      targets_[target].first_user = source;
    }
  }

  const Piece& piece_;
  Matching ceiling_;
  ShiftFinder finder_;
  std::vector<Position> previous_source_;
  std::vector<Position> next_target_;
  std::vector<Target> targets_;
  std::vector<StrandState> strands_;
  std::vector<bool> strand_rose_;
};

bool lower_high_limits(Piece& piece, Work& work) {
  if (piece.high == piece.best) return true;
  if (!work.spend(narrowing_steps_per_position * piece.size())) return false;
  auto ceiling = Ceiling(piece).find(work);
  if (ceiling) piece.high = std::move(*ceiling);
  return ceiling.has_value();
}

}  // namespace

bool narrow(Piece& piece, Work& work) {
  if (!lower_high_limits(piece, work)) return false;
  mirror(piece);
  const bool finished = lower_high_limits(piece, work);
  mirror(piece);
  return finished;
}

}  // namespace swapdiff::distance
