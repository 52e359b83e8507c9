#include "distance/first_matching.h"

#include <algorithm>
#include <numeric>

namespace swapdiff::distance {
namespace {

/// Finds the nearest index that is not yet taken, in one direction.
class NextVacant {
 public:
  explicit NextVacant(std::size_t size) : next_(size + 1) {
    std::iota(next_.begin(), next_.end(), 0);
  }
  void take(std::uint32_t at) { next_[at] = at + 1; }
  /// The size, if all from `at` on are taken.
  std::uint32_t from(std::uint32_t at) {
    while (next_[at] != at) at = next_[at] = next_[next_[at]];
    return at;
  }

 private:
  std::vector<std::uint32_t> next_;
};

/// Decides which positions of the longer sequence are used. That fixes the matching, because equal
/// symbols never cross.
class Chooser {
 public:
  explicit Chooser(const Instance& instance)
      : instance_(instance),
        guess_(instance.shorter.size(), unmatched),
        used_(instance.longer.size()) {}

  Matching choose() {
    grow_runs_from([&](Symbol symbol) { return instance_.in_longer.count(symbol) == 1; });
    grow_runs_from([&](Symbol symbol) { return instance_.spare(symbol) == 0; });
    const std::vector<Position> wanted = expected_targets();
    Matching matching = instance_.forced_matching();
    for (const Symbol symbol : instance_.free_symbols) {
      place_leftovers(symbol, wanted);
      const Position* source = instance_.in_shorter.of(symbol).data();
      for (const Position target : instance_.in_longer.of(symbol)) {
        if (used_[target]) matching[*source++] = target;
      }
    }
    return matching;
  }

 private:
  /// Pairs two positions if they are in range, equal and both vacant.
  bool pair(Position source, Position target) {
    if (source >= guess_.size() || target >= used_.size() || guess_[source] != unmatched ||
        used_[target] || instance_.shorter[source] != instance_.longer[target]) {
      return false;
    }
    guess_[source] = target;
    used_[target] = 1;
    return true;
  }

  template <class IsAnchor>
  void grow_runs_from(IsAnchor is_anchor) {
    for (Position source = 0; source < guess_.size(); ++source) {
      const Symbol symbol = instance_.shorter[source];
      if (guess_[source] != unmatched || !is_anchor(symbol)) continue;
      const auto sources = instance_.in_shorter.of(symbol);
      const auto rank = std::lower_bound(sources.begin(), sources.end(), source) - sources.begin();
      const Position target = instance_.in_longer.of(symbol)[rank];
      if (!pair(source, target)) continue;
      for (Position step = 1; pair(source - step, target - step);) ++step;
      for (Position step = 1; pair(source + step, target + step);) ++step;
    }
  }

  /// Where each position would go if it followed the last paired position before it.
  [[nodiscard]] std::vector<Position> expected_targets() const {
    std::vector<Position> wanted(guess_.size());
    Position next = 0;
    for (Position source = 0; source < guess_.size(); ++source) {
      if (guess_[source] != unmatched) next = guess_[source];
      wanted[source] = next++;
    }
    return wanted;
  }

  /// Gives each unpaired occurrence the nearest vacant one.
  void place_leftovers(Symbol symbol, const std::vector<Position>& wanted) {
    vacant_.clear();
    for (const Position target : instance_.in_longer.of(symbol)) {
      if (!used_[target]) vacant_.push_back(target);
    }
    if (vacant_.size() == instance_.spare(symbol)) return;
    const auto size = static_cast<std::uint32_t>(vacant_.size());
    NextVacant rightwards(size);
    NextVacant leftwards(size);  // Counts from the end.
    for (const Position source : instance_.in_shorter.of(symbol)) {
      if (guess_[source] != unmatched) continue;
      const Position goal = wanted[source];
      const auto split = static_cast<std::uint32_t>(
          std::lower_bound(vacant_.begin(), vacant_.end(), goal) - vacant_.begin());
      const std::uint32_t right = rightwards.from(split);
      const std::uint32_t left = size - 1 - leftwards.from(size - split);
      const bool go_left =
          left < size && (right == size || goal - vacant_[left] < vacant_[right] - goal);
      const std::uint32_t chosen = go_left ? left : right;
      rightwards.take(chosen);
      leftwards.take(size - 1 - chosen);
      used_[vacant_[chosen]] = 1;
    }
  }

  const Instance& instance_;
  Matching guess_;
  std::vector<std::uint8_t> used_;
  std::vector<Position> vacant_;
};

}  // namespace

std::optional<Matching> embed(SymbolView shorter, SymbolView longer) {
  if (shorter.size() > longer.size()) return std::nullopt;
  Matching matching;
  matching.reserve(shorter.size());
  std::size_t spare = longer.size() - shorter.size();
  Position target = 0;
  for (const Symbol symbol : shorter) {
    for (; longer[target] != symbol; ++target) {
      if (spare-- == 0) return std::nullopt;
    }
    matching.push_back(target++);
  }
  return matching;
}

Matching first_matching(const Instance& instance) {
  return Chooser(instance).choose();
}

}  // namespace swapdiff::distance
