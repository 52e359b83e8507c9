#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "distance/piece.h"
#include "distance/work.h"

namespace swapdiff::distance {

/// One source of a shift, and the target that it moves to.
struct Hop {
  Position source;
  Position target;
};

/// Looks for a *shift* with a negative price: consecutive sources of one strand, each moved to the
/// right of where a base matching has it, the last one to a place before the next source's.
///
/// A tail of a shift is a shift too. So if any has a negative price, there is one whose every
/// beginning has a negative price, and no other needs to be followed.
class ShiftFinder {
 public:
  /// `base` may change between two calls, by the shifts that were found.
  ShiftFinder(const Piece& piece, const Matching& base)
      : piece_(piece),
        base_(base),
        next_source_(next_occurrences(piece.source_strand, piece.strand_count)),
        open_(piece.strand_count) {}

  /// Starts again from the first source.
  void restart() { trails_.clear(); }

  /// Takes the sources in order, and returns the cheapest negative shift that ends at this one,
  /// last hop first. `pricer.pass(target)` is told each target of another strand that the source
  /// passes. `pricer.price()` is the price of going that far, and `pricer.floor()` is at most the
  /// price of going any further.
  template <class Pricer>
  std::span<const Hop> extend(Position source, Pricer pricer, std::uint64_t& steps) {
    const Strand strand = piece_.source_strand[source];
    const Open before = open_[strand];
    const Position next = next_source_[source];
    const Position next_target = next == unmatched ? unmatched : base_[next];
    const Position first = base_[source] + 1;
    const Position last = piece_.high[source];
    Open now{trail_count(), 0, 0};
    std::uint32_t waiting = before.begin;
    Trail lead;  // The cheapest trail of the previous source that ends before `target`.
    std::uint32_t closed = none;
    Position target = first;
    for (; target <= last && before.least + pricer.floor() < 0; ++target) {
      if (piece_.target_strand[target] != strand) {
        pricer.pass(target);
        continue;
      }
      for (; waiting < before.end && trails_[waiting].hop.target < target; ++waiting) {
        if (trails_[waiting].price < lead.price) lead = {{}, waiting, trails_[waiting].price};
      }
      const std::int64_t price = lead.price + pricer.price();
      // A trail further right is of use only if it is cheaper.
      if (price >= now.least) continue;
      now.least = price;
      if (target < next_target) closed = trail_count();
      trails_.push_back({{source, target}, lead.previous, price});
    }
    now.end = trail_count();
    steps += target - first + trail_steps * (now.end - now.begin);
    if (trails_.size() * sizeof(Trail) > max_table_bytes) steps = unaffordable;
    open_[strand] = closed == none && next != unmatched ? now : Open{};
    shift_.clear();
    for (; closed != none; closed = trails_[closed].previous) shift_.push_back(trails_[closed].hop);
    return shift_;
  }

 private:
  static constexpr std::uint32_t none = unmatched;
  static constexpr std::uint64_t unaffordable = std::uint64_t{1} << 63;
  static constexpr std::uint64_t trail_steps = 32;  // Keeps memory in proportion to the budget.

  /// The beginning of a shift.
  struct Trail {
    Hop hop{};
    std::uint32_t previous = none;
    std::int64_t price = 0;
  };
  /// The trails that end at a strand's latest source.
  struct Open {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::int64_t least = 0;
  };

  [[nodiscard]] std::uint32_t trail_count() const {
    return static_cast<std::uint32_t>(trails_.size());
  }

  const Piece& piece_;
  const Matching& base_;
  std::vector<Position> next_source_;
  std::vector<Open> open_;
  std::vector<Trail> trails_;
  std::vector<Hop> shift_;
};

}  // namespace swapdiff::distance
