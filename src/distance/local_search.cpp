#include "distance/local_search.h"

#include "distance/fenwick.h"
#include "distance/shift_finder.h"

namespace swapdiff::distance {
namespace {

constexpr std::uint64_t steps_per_position = 5;

/// The change in crossings as one source moves right while all others stay.
struct ExactPricer {
  const Position* source_at;
  Position source;
  std::int64_t removable;  ///< The earlier sources within reach.
  std::int64_t added = 0;
  std::int64_t removed = 0;

  void pass(Position target) {
    const Position other = source_at[target];
    added += other > source && other != unmatched;
    removed += other < source;
  }
  [[nodiscard]] std::int64_t price() const { return added - removed; }
  [[nodiscard]] std::int64_t floor() const { return added - removable; }
};

/// One pass over the sources, making each shift to the right that removes crossings.
class RightwardPass {
 public:
  explicit RightwardPass(Piece& piece)
      : piece_(piece), source_at_(piece.targets(), unmatched), earlier_(piece.targets()) {
    for (Position source = 0; source < piece.sources(); ++source) {
      source_at_[piece.best[source]] = source;
    }
  }

  bool run(Work& work) {
    bool improved = false;
    ShiftFinder finder(piece_, piece_.best);
    for (Position source = 0; source < piece_.sources(); ++source) {
      const Position target = piece_.best[source];
      earlier_.add(target, 1);
      if (piece_.is_fixed(source)) continue;
      const std::uint32_t removable = earlier_.between(target + 1, piece_.high[source]);
      std::uint64_t steps = 0;
      const auto shift =
          finder.extend(source, ExactPricer{source_at_.data(), source, removable}, steps);
      // Other strands may have moved since the first hops were priced.
      if (price(shift, steps) < 0) {
        apply(shift);
        improved = true;
      }
      if (!work.settle(steps)) break;
    }
    return improved;
  }

 private:
  std::int64_t price(std::span<const Hop> shift, std::uint64_t& steps) const {
    std::int64_t sum = 0;
    for (const Hop& hop : shift) {
      ExactPricer pricer{source_at_.data(), hop.source, 0};
      for (Position target = piece_.best[hop.source] + 1; target < hop.target; ++target) {
        if (piece_.target_strand[target] != piece_.source_strand[hop.source]) pricer.pass(target);
      }
      sum += pricer.price();
      steps += hop.target - piece_.best[hop.source];
    }
    return sum;
  }

  void apply(std::span<const Hop> shift) {
    for (const Hop& hop : shift) {
      Position& target = piece_.best[hop.source];
      earlier_.move(target, hop.target);
      source_at_[target] = unmatched;
      target = hop.target;
      source_at_[target] = hop.source;
    }
  }

  Piece& piece_;
  std::vector<Position> source_at_;
  Fenwick earlier_;  // The targets of the sources passed so far.
};

}  // namespace

bool improve_locally(Piece& piece, Work work) {
  while (work.spend(2 * steps_per_position * piece.size())) {
    bool improved = RightwardPass(piece).run(work);
    mirror(piece);
    improved |= RightwardPass(piece).run(work);
    mirror(piece);
    if (!improved) return work.left() > 0;
  }
  return false;
}

}  // namespace swapdiff::distance
