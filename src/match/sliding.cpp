#include "match/sliding.h"

#include <optional>

#include "match/cut_cost.h"

namespace swapdiff {
namespace {

constexpr Position most_cuts_weighed = 100;

/// Slides the stretches of free positions on one side.
class Slider {
 public:
  Slider(Pairing& pairing, Side side, SymbolView symbols,
         const std::function<bool(SymbolSpan)>& is_blank)
      : pairing_(pairing), side_(side), symbols_(symbols), is_blank_(is_blank) {}

  void slide_all(const std::function<Position(const SlideRange&)>& choose) {
    for (Position at = 0; at < symbols_.size(); ++at) {
      if (!pairing_.is_free(side_, at)) continue;
      stretch_ = only(at);
      absorb(Direction::forward);
      const SlideRange range = slide_to_last();
      const Position end = stretch_.end == range.first_end ? stretch_.end : choose(range);
      while (stretch_.end > end && slide(Direction::backward)) {
      }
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
      if (pairing_.is_aside(side_, next) && is_blank_(stretch_)) return true;
      if (!pairing_.is_paired(side_, next)) continue;
      const Position facing = beyond(only(pairing_.partner(side_, next)), opposite(direction));
      if (pairing_.is_free(opposite(side_), facing)) return true;
    }
    return false;
  }

  SlideRange slide_to_last() {
    SlideRange range;
    // Merging with a neighbour changes how far it can go, so go again until nothing merges.
    for (Position size = 0; size != stretch_.size();) {
      size = stretch_.size();
      while (slide(Direction::backward)) {
      }
      range = {{}, stretch_.end, std::nullopt};
      do {
        if (has_company()) range.end_in_company = stretch_.end;
      } while (slide(Direction::forward));
    }
    range.last = stretch_;
    return range;
  }

  Pairing& pairing_;
  Side side_;
  SymbolView symbols_;
  const std::function<bool(SymbolSpan)>& is_blank_;
  SymbolSpan stretch_;
};

Position cheapest_end(const Units& units, const SlideRange& range) {
  const SymbolSpan last = range.last;
  const Position reach = std::min(last.size() + 1, most_cuts_weighed);
  Position best = last.end;
  std::optional<CutCost> best_cost;
  for (Position end = std::max(range.first_end, last.end - std::min(last.end, reach));
       end <= last.end; ++end) {
    const CutCost cost = cost_of_cutting(units, end - last.size()) + cost_of_cutting(units, end);
    if (!best_cost || cost.no_worse_than(*best_cost)) {
      best = end;
      best_cost = cost;
    }
  }
  return best;
}

}  // namespace

void slide_stretches(Pairing& pairing, Side side, SymbolView symbols,
                     const std::function<bool(SymbolSpan)>& is_blank,
                     const std::function<Position(const SlideRange&)>& choose) {
  Slider(pairing, side, symbols, is_blank).slide_all(choose);
}

void slide_changes(FileMatch& file) {
  for (const Side side : both_sides) {
    const Units& units = file.units[side];
    slide_stretches(
        file.pairing, side, file.sequences.symbols[side],
        [&](SymbolSpan stretch) { return is_blank(units.str(stretch)); },
        [&](const SlideRange& range) {
          return range.end_in_company ? *range.end_in_company : cheapest_end(units, range);
        });
  }
}

}  // namespace swapdiff
