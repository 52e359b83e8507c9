#include "match/sliding.h"

#include <optional>

#include "match/cut_cost.h"

namespace swapdiff {
namespace {

constexpr Position most_cuts_weighed = 100;

/// Slides the stretches of free positions on one side.
class Slider {
 public:
  Slider(FileMatch& file, Side side)
      : units_(file.units[side]),
        symbols_(file.sequences.symbols[side]),
        pairing_(file.pairing),
        side_(side) {}

  void slide_all() {
    for (Position at = 0; at < symbols_.size(); ++at) {
      if (!pairing_.is_free(side_, at)) continue;
      stretch_ = only(at);
      absorb(Direction::forward);
      settle();
      at = stretch_.end;
    }
  }

 private:
  void absorb(Direction direction) {
    while (pairing_.is_free(side_, beyond(stretch_, direction))) {
      stretch_ = grown(stretch_, direction);
    }
  }

  bool slide(Direction direction) {
    const Position ahead = beyond(stretch_, direction);
    const Position behind = edge(stretch_, opposite(direction));
    if (!pairing_.is_paired(side_, ahead) || symbols_[ahead] != symbols_[behind]) return false;
    pairing_.hand_over(side_, ahead, behind);
    stretch_ = shrunk(grown(stretch_, direction), opposite(direction));
    absorb(direction);
    return true;
  }

  /// Whether it faces a change on the other side or, being blank, separates a move from the rest.
  [[nodiscard]] bool has_company() const {
    for (const Direction direction : both_directions) {
      const Position next = beyond(stretch_, direction);
      if (pairing_.is_aside(side_, next) && is_blank(units_.str(stretch_))) return true;
      if (!pairing_.is_paired(side_, next)) continue;
      const Position facing = beyond(only(pairing_.partner(side_, next)), opposite(direction));
      if (pairing_.is_free(opposite(side_), facing)) return true;
    }
    return false;
  }

  [[nodiscard]] Position best_end(Position first_end) const {
    const Position reach = std::min(stretch_.size() + 1, most_cuts_weighed);
    Position best = stretch_.end;
    std::optional<CutCost> best_cost;
    for (Position end = std::max(first_end, stretch_.end - std::min(stretch_.end, reach));
         end <= stretch_.end; ++end) {
      const CutCost cost =
          cost_of_cutting(units_, end - stretch_.size()) + cost_of_cutting(units_, end);
      if (!best_cost || cost.no_worse_than(*best_cost)) {
        best = end;
        best_cost = cost;
      }
    }
    return best;
  }

  void settle() {
    Position first_end = 0;
    std::optional<Position> end_in_company;
    // Merging with a neighbour changes how far it can go, so go again until nothing merges.
    for (Position size = 0; size != stretch_.size();) {
      size = stretch_.size();
      while (slide(Direction::backward)) {
      }
      first_end = stretch_.end;
      end_in_company.reset();
      do {
        if (has_company()) end_in_company = stretch_.end;
      } while (slide(Direction::forward));
    }
    if (stretch_.end == first_end) return;
    const Position end = end_in_company ? *end_in_company : best_end(first_end);
    while (stretch_.end > end && slide(Direction::backward)) {
    }
  }

  const Units& units_;
  SymbolView symbols_;
  Pairing& pairing_;
  Side side_;
  SymbolSpan stretch_;
};

}  // namespace

void slide_changes(FileMatch& file) {
  for (const Side side : both_sides) Slider(file, side).slide_all();
}

}  // namespace swapdiff
