#include "distance/few_swaps.h"

#include <algorithm>
#include <bit>
#include <tuple>

namespace swapdiff::distance {
namespace {

/// With no more crossings than this, every matched source is within one word of the first that is
/// not matched.
constexpr std::uint64_t highest_cap = 62;

constexpr std::uint32_t no_jump = unmatched;

struct State {
  Position front = 0;       ///< The first source that is not matched.
  std::uint32_t size = 0;   ///< How many are matched.
  std::uint64_t ahead = 0;  ///< Bit k is set if the source `front + k` is matched.
  std::uint32_t cost = 0;
  std::uint32_t last_jump = no_jump;

  [[nodiscard]] bool has(Position source) const {
    return source < front || (source - front < 64 && (ahead >> (source - front) & 1) != 0);
  }
  [[nodiscard]] bool has_all_of(const State& other) const {
    const Position lead = front - other.front;
    return front >= other.front && (lead >= 64 || (other.ahead >> lead & ~ahead) == 0);
  }
  void match(Position source) {
    ahead |= std::uint64_t{1} << (source - front);
    const int done = std::countr_one(ahead);
    ahead >>= done;
    front += done;
    ++size;
  }
};

/// The recurrence under a cap. A state is dropped if another has matched all that it has, for no
/// more: whatever finishes the one finishes the other.
class CappedSearch {
 public:
  enum class Outcome : std::uint8_t { found, refuted, too_long };

  explicit CappedSearch(const Piece& piece) : piece_(piece), due_(piece.targets(), unmatched) {
    for (Position source = 0; source < piece.sources(); ++source) due_[piece.high[source]] = source;
  }

  Outcome run(std::uint32_t cap, Work& work) {
    states_.assign(1, {});
    jumps_.clear();
    for (Position target = 0; target < piece_.targets(); ++target) {
      work.count_states(states_.size());
      steps_ = 0;
      next_.clear();
      for (const State& state : states_) expand(state, target, cap);
      if (next_.empty()) return Outcome::refuted;
      keep_undominated(work.left());
      if (!work.settle(steps_) || jumps_.size() * sizeof(Jump) > max_table_bytes) {
        return Outcome::too_long;
      }
    }
    return Outcome::found;
  }

  /// After `found`. Only the jumps are on record: any other match is of the front source, at its
  /// first chance.
  [[nodiscard]] Matching matching() const {
    Matching matching(piece_.sources(), unmatched);
    for (auto at = states_.front().last_jump; at != no_jump; at = jumps_[at].previous) {
      matching[jumps_[at].source] = jumps_[at].target;
    }
    Position target = 0;
    for (Position source = 0; source < piece_.sources(); ++source) {
      if (matching[source] != unmatched) continue;
      target = std::max(target, piece_.low[source]);
      while (piece_.target_strand[target] != piece_.source_strand[source]) ++target;
      matching[source] = target++;
    }
    return matching;
  }

 private:
  /// A match that passes unmatched sources.
  struct Jump {
    Position source;
    Position target;
    std::uint32_t previous;
  };

  void expand(const State& state, Position target, std::uint32_t cap) {
    std::uint32_t cost = state.cost;
    Position source = state.front;
    for (; source < piece_.sources() && cost <= cap; ++source) {
      if (state.has(source)) continue;
      if (piece_.source_strand[source] == piece_.target_strand[target]) break;
      ++cost;
    }
    steps_ += 4 + source - state.front;
    if (source < piece_.sources() && cost <= cap && piece_.low[source] <= target) {
      State& matched = next_.emplace_back(state);
      matched.match(source);
      if (source == state.front) return;
      matched.cost = cost;
      matched.last_jump = static_cast<std::uint32_t>(jumps_.size());
      jumps_.push_back({source, target, state.last_jump});
      steps_ += sizeof(Jump);
    }
    if (due_[target] == unmatched || state.has(due_[target])) next_.push_back(state);
  }

  /// Stops early once it has taken more than `steps_left`.
  void keep_undominated(std::uint64_t steps_left) {
    std::sort(next_.begin(), next_.end(), [](const State& a, const State& b) {
      return std::tie(a.cost, b.size, a.front, a.ahead, a.last_jump) <
             std::tie(b.cost, a.size, b.front, b.ahead, b.last_jump);
    });
    steps_ += 2 * next_.size() * std::bit_width(next_.size() - 1);
    states_.clear();
    for (auto state = next_.begin(); state != next_.end() && steps_ <= steps_left; ++state) {
      const auto better = std::find_if(states_.begin(), states_.end(),
                                       [&](const State& kept) { return kept.has_all_of(*state); });
      steps_ += (better - states_.begin()) / 2;
      if (better == states_.end()) states_.push_back(*state);
    }
  }

  const Piece& piece_;
  std::vector<Position> due_;  // For each target, the source whose upper limit it is.
  std::vector<State> states_;  // Cheapest first.
  std::vector<State> next_;
  std::vector<Jump> jumps_;
  std::uint64_t steps_ = 0;
};

}  // namespace

std::uint64_t search_few_swaps(Piece& piece, Work work) {
  if (!work.spend(4 * piece.size())) return 0;
  std::uint64_t lower = fixed_crossings(piece);
  if (lower > highest_cap) return lower;
  const std::uint64_t upper = count_crossings(piece.best);
  CappedSearch search(piece);
  while (lower < upper && lower <= highest_cap) {
    const std::uint64_t cap = std::min({lower + lower / 4 + 2, upper - 1, highest_cap});
    const auto outcome = search.run(static_cast<std::uint32_t>(cap), work);
    if (outcome == CappedSearch::Outcome::too_long) break;
    if (outcome == CappedSearch::Outcome::found) {
      piece.best = search.matching();
      return count_crossings(piece.best);
    }
    lower = cap + 1;
  }
  return lower;
}

}  // namespace swapdiff::distance
