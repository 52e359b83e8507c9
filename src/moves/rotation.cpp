#include "moves/rotation.h"

#include <span>

#include "moves/cuts.h"

namespace swapdiff {
namespace {

constexpr Position furthest_shift = 40;

/// Drafts that shift as one. Where two touch, the tokens that one gives up go to the other.
class Convoy {
 public:
  Convoy(std::span<const DraftIndex> members, std::vector<Draft>& drafts, Alignments& files)
      : members_(members), drafts_(drafts), files_(files) {}

  void shift_to_best_cuts() {
    if (!can_shift(Direction::backward) && !can_shift(Direction::forward)) return;
    for (Position count = 0; count < furthest_shift && can_shift(Direction::backward); ++count) {
      shift(Direction::backward);
    }
    CutCost best = cost();
    Position past_best = 0;
    for (Position count = 0; count < 2 * furthest_shift && can_shift(Direction::forward); ++count) {
      shift(Direction::forward);
      ++past_best;
      if (const CutCost here = cost(); here.no_worse_than(best)) {
        best = here;
        past_best = 0;
      }
    }
    for (; past_best > 0 && can_shift(Direction::backward); --past_best) shift(Direction::backward);
  }

 private:
  [[nodiscard]] CutCost cost() const {
    CutCost total;
    for (const DraftIndex member : members_) {
      const Draft& draft = drafts_[member];
      for (const Side side : both_sides) {
        total = total + cost_of_cutting(files_[draft.file[side]].tokens[side], draft.span[side]);
      }
    }
    return total;
  }

  /// The sorted places of the members' edges that face a direction.
  [[nodiscard]] std::vector<std::uint64_t> edges(Side side, Direction direction) const {
    std::vector<std::uint64_t> places;
    for (const DraftIndex member : members_) {
      const Draft& draft = drafts_[member];
      places.push_back(place_of(draft.file[side], edge(draft.span[side], direction)));
    }
    std::ranges::sort(places);
    return places;
  }

  [[nodiscard]] bool can_shift(Direction direction) const {
    return std::ranges::all_of(both_sides, [&](Side side) { return repeats(side, direction); }) &&
           std::ranges::all_of(both_sides, [&](Side side) { return has_room(side, direction); });
  }

  [[nodiscard]] bool repeats(Side side, Direction direction) const {
    return std::ranges::all_of(members_, [&](DraftIndex member) {
      const Draft& draft = drafts_[member];
      const SymbolView symbols = files_[draft.file[side]].sequences.symbols[side];
      const Position ahead = beyond(draft.span[side], direction);
      return ahead < symbols.size() &&
             symbols[ahead] == symbols[edge(draft.span[side], opposite(direction))];
    });
  }

  [[nodiscard]] bool has_room(Side side, Direction direction) const {
    const std::vector<std::uint64_t> tails = edges(side, opposite(direction));
    return std::ranges::all_of(members_, [&](DraftIndex member) {
      const Draft& draft = drafts_[member];
      const Position ahead = beyond(draft.span[side], direction);
      return !files_[draft.file[side]].pairing.is_aside(side, ahead) ||
             std::ranges::binary_search(tails, place_of(draft.file[side], ahead));
    });
  }

  void shift(Direction direction) {
    for (const Side side : both_sides) {
      std::vector<DraftIndex> leaders_first(members_.begin(), members_.end());
      std::ranges::sort(leaders_first, {},
                        [&](DraftIndex member) { return place_of(drafts_[member], side); });
      if (direction == Direction::forward) std::ranges::reverse(leaders_first);
      for (const DraftIndex member : leaders_first) shift_one(drafts_[member], side, direction);
    }
  }

  void shift_one(Draft& draft, Side side, Direction direction) {
    Pairing& pairing = files_[draft.file[side]].pairing;
    const Position ahead = beyond(draft.span[side], direction);
    const Position behind = edge(draft.span[side], opposite(direction));
    pairing.release(side, only(behind));
    if (pairing.is_paired(side, ahead)) pairing.hand_over(side, ahead, behind);
    pairing.set_aside(side, only(ahead));
    draft.span[side] = shrunk(grown(draft.span[side], direction), opposite(direction));
  }

  std::span<const DraftIndex> members_;
  std::vector<Draft>& drafts_;
  Alignments& files_;
};

/// For each draft, the lowest index among all that it touches, directly or through others.
std::vector<DraftIndex> convoy_leaders(const std::vector<Draft>& drafts) {
  std::vector<DraftIndex> leaders(drafts.size());
  std::iota(leaders.begin(), leaders.end(), 0);
  const auto find = [&](DraftIndex index) {
    while (leaders[index] != index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  for (const Side side : both_sides) {
    const std::vector<DraftIndex> order = order_on(side, drafts);
    for (std::size_t rank = 1; rank < order.size(); ++rank) {
      const Draft& first = drafts[order[rank - 1]];
      if (place_of(first.file[side], first.span[side].end) != place_of(drafts[order[rank]], side)) {
        continue;
      }
      const DraftIndex one = find(order[rank - 1]);
      const DraftIndex other = find(order[rank]);
      leaders[std::max(one, other)] = std::min(one, other);
    }
  }
  for (DraftIndex index = 0; index < leaders.size(); ++index) leaders[index] = find(index);
  return leaders;
}

}  // namespace

void shift_to_best_cuts(std::vector<Draft>& drafts, Alignments& files) {
  const std::vector<DraftIndex> leaders = convoy_leaders(drafts);
  std::vector<DraftIndex> order(drafts.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](DraftIndex index) { return leaders[index]; });
  for (auto first = order.begin(); first != order.end();) {
    const auto last = std::find_if(
        first, order.end(), [&](DraftIndex index) { return leaders[index] != leaders[*first]; });
    if (last - first > 1) Convoy({first, last}, drafts, files).shift_to_best_cuts();
    // Where the whole convoy is stuck, some of its members may not be.
    for (; first != last; ++first) Convoy({first, 1}, drafts, files).shift_to_best_cuts();
  }
}

}  // namespace swapdiff
