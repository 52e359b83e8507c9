#include "moves/seams.h"

#include <unordered_set>

#include "moves/block_map.h"
#include "moves/cuts.h"

namespace swapdiff {
namespace {

constexpr Position furthest_shift = 64;
constexpr std::size_t long_chain = 8;

/// Seams that can only shift together: the blocks that gain tokens, and those that lose them.
struct Shift {
  Direction direction = Direction::forward;
  std::vector<BlockEdge> gainers;
  std::vector<BlockEdge> losers;
  /// The free tokens at which it ends.
  std::vector<std::pair<Side, Place>> loose_ends;
  /// At how many of its two ends it gives tokens to an insertion or a deletion.
  int ends_in_changes = 0;
};

class Tailor {
 public:
  Tailor(std::vector<Draft>& drafts, Alignments& files, std::ptrdiff_t& steps_left)
      : blocks_(drafts, files), steps_left_(steps_left) {}

  /// Tries each block that has a seam with the draft, the draft included.
  void shift_around(Draft& draft, bool only_to_gain) {
    // A single token has nothing to give. If it can gain, the block that gives will find that out.
    if (steps_left_ < 0 || draft.span.old_side.size() == 1) return;
    for (const Direction direction : both_directions) {
      try_growing(edge_of(draft, direction), direction, only_to_gain);
      for (const Side side : both_sides) {
        if (only_to_gain) continue;
        const Place next = {draft.file[side], beyond(draft.span[side], direction)};
        if (const auto neighbour = blocks_.edge_at(side, next, opposite(direction))) {
          try_growing(*neighbour, opposite(direction), false);
        }
      }
    }
  }

 private:
  static std::uint64_t key_of(const BlockEdge& edge, Direction direction) {
    return place_of(edge.place.old_side.file, edge.place.old_side.at) << 1 |
           (direction == Direction::forward ? 1 : 0);
  }

  /// Follows the chain from the token that the first gainer takes on one side. Returns true if it
  /// comes round to the token that it takes on the other.
  bool follow(Shift& shift, Side side) {
    const Side other = opposite(side);
    const Direction back = opposite(shift.direction);
    const Place start = shift.gainers.front().place[other].stepped(shift.direction);
    Place taken = shift.gainers.front().place[side].stepped(shift.direction);
    while (const std::optional<BlockEdge> loser = blocks_.edge_at(side, taken, back)) {
      shift.losers.push_back(*loser);
      if (loser->place[other] == start) return true;
      const auto gainer =
          blocks_.edge_at(other, loser->place[other].stepped(back), shift.direction);
      if (blocks_.is_free(other, loser->place[other].stepped(back))) ++shift.ends_in_changes;
      if (!gainer || --steps_left_ < 0 || !blocks_.can_extend(*gainer, shift.direction, 1)) {
        return false;
      }
      shift.gainers.push_back(*gainer);
      taken = gainer->place[side].stepped(shift.direction);
    }
    shift.loose_ends.emplace_back(side, taken);
    return false;
  }

  [[nodiscard]] bool is_possible(const Shift& shift, Position by) const {
    const auto gains = [&](const BlockEdge& edge) {
      return blocks_.can_extend(edge, shift.direction, by);
    };
    const auto loses = [&](const BlockEdge& edge) {
      return blocks_.can_retract(edge, opposite(shift.direction), by);
    };
    const auto is_free = [&](const std::pair<Side, Place>& end) {
      return blocks_.is_free(end.first, end.second.stepped(shift.direction, by - 1));
    };
    return std::ranges::all_of(shift.gainers, gains) && std::ranges::all_of(shift.losers, loses) &&
           std::ranges::all_of(shift.loose_ends, is_free);
  }

  /// Visits the cuts at the ends of moves. Those of other changes slide on their own later.
  template <class Visit>
  void for_each_cut(const Shift& shift, Position by, const Visit& visit) const {
    const auto visit_edge = [&](const BlockEdge& edge, bool is_end) {
      if (edge.draft == nullptr) return;
      for (const Side side : both_sides) {
        const Position at = edge.place[side].stepped(shift.direction, by).at;
        visit(*blocks_.tokens(edge.place)[side], is_end ? at + 1 : at);
      }
    };
    for (const BlockEdge& edge : shift.gainers)
      visit_edge(edge, shift.direction == Direction::forward);
    for (const BlockEdge& edge : shift.losers)
      visit_edge(edge, shift.direction == Direction::backward);
  }

  [[nodiscard]] CutCost cost(const Shift& shift, Position by) const {
    CutCost total;
    for_each_cut(shift, by, [&](const Tokens& tokens, Position at) {
      total = total + cost_of_cutting(tokens, at);
    });
    return total;
  }

  [[nodiscard]] bool cuts_between_definitions(const Shift& shift, Position by) const {
    bool all = true;
    for_each_cut(shift, by, [&](const Tokens& tokens, Position at) {
      all = all && is_major_break(tokens, at);
    });
    return all;
  }

  [[nodiscard]] Position best_distance(const Shift& shift) const {
    if (!is_possible(shift, 1)) return 0;
    const bool gains = shift.gainers.size() > shift.losers.size();
    const bool loses = shift.gainers.size() < shift.losers.size();
    const bool whole_now = cuts_between_definitions(shift, 0);
    // Matching fewer tokens is worth it only to make whole functions of a move and its neighbours.
    if (loses && (shift.ends_in_changes < 2 || whole_now)) return 0;
    Position best = 0;
    CutCost best_cost = cost(shift, 0);
    for (Position by = 1; by <= furthest_shift && is_possible(shift, by); ++by) {
      if ((loses || (gains && whole_now)) && !cuts_between_definitions(shift, by)) continue;
      const CutCost here = cost(shift, by);
      // Of equally good places the later wins, whichever way the search goes.
      const bool better = shift.direction == Direction::forward ? here.no_worse_than(best_cost)
                                                                : !best_cost.no_worse_than(here);
      if (gains || better) {
        best = by;
        best_cost = here;
      }
    }
    return best;
  }

  void try_growing(const BlockEdge& first, Direction direction, bool only_to_gain) {
    const auto takes_free_token = [&](Side side) {
      return blocks_.is_free(side, first.place[side].stepped(direction));
    };
    if (only_to_gain && std::ranges::none_of(both_sides, takes_free_token)) return;
    if (!blocks_.can_extend(first, direction, 1)) return;
    if (settled_.contains(key_of(first, direction))) return;
    Shift shift = {direction, {first}, {}, {}};
    if (!follow(shift, Side::new_side)) follow(shift, Side::old_side);
    if (only_to_gain && shift.gainers.size() <= shift.losers.size()) return;
    const Position by = best_distance(shift);
    for (const BlockEdge& edge : shift.losers) blocks_.retract(edge, opposite(direction), by);
    for (const BlockEdge& edge : shift.gainers) blocks_.extend(edge, direction, by);
    // Each block of a long chain would otherwise start the same walk again.
    if (by > 0 || shift.gainers.size() < long_chain || steps_left_ < 0) return;
    for (const BlockEdge& edge : shift.gainers) settled_.insert(key_of(edge, direction));
  }

  BlockMap blocks_;
  std::ptrdiff_t& steps_left_;
  std::unordered_set<std::uint64_t> settled_;
};

}  // namespace

void shift_seams(std::vector<Draft>& drafts, Alignments& files) {
  std::ptrdiff_t steps_left = 50'000 + std::ssize(drafts) / 2;
  for (std::size_t count = 0; count != drafts.size() && steps_left > 0;) {
    count = drafts.size();
    steps_left -= std::ssize(drafts) / 4;
    Tailor tailor(drafts, files, steps_left);
    for (const bool only_to_gain : {true, false}) {
      for (Draft& draft : drafts) tailor.shift_around(draft, only_to_gain);
    }
    // A draft that lost all its letters is no move, and its neighbours may want what is left of it.
    for (Draft& draft : drafts) {
      if (draft.shared == 0) drop(draft, files);
    }
    erase_dropped(drafts);
  }
}

}  // namespace swapdiff
