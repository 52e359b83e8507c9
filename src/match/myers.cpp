#include "swapdiff/myers.h"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdlib>
#include <optional>

#include "match/subsequence.h"

namespace swapdiff {
namespace {

using Index = std::ptrdiff_t;

struct Point {
  Index x = 0;
  Index y = 0;
};

/// A part of the edit graph that is still to be solved.
struct Box {
  Point from;
  Point to;

  [[nodiscard]] Index width() const { return to.x - from.x; }
  [[nodiscard]] Index height() const { return to.y - from.y; }
};

/// The furthest paths from one corner of a box, in coordinates that count from that corner.
template <int direction>
class Frontier {
 public:
  static constexpr Index unreached = -1;

  explicit Frontier(Index max_cost) : reach_(2 * max_cost + 5), centre_(max_cost + 2) {}

  /// `old_corner` and `new_corner` point at the first symbols that the paths meet.
  void start(const Symbol* old_corner, const Symbol* new_corner, const Box& box) {
    old_ = old_corner;
    new_ = new_corner;
    width_ = box.width();
    height_ = box.height();
    low_ = high_ = 0;
    reach_[centre_] = 0;
  }

  /// Allows one more edit.
  void advance() {
    Index* reach = &reach_[centre_];
    reach[low_ - 2] = reach[high_ + 2] = unreached;
    low_ += low_ > -height_ ? -1 : 1;
    high_ += high_ < width_ ? 1 : -1;
    // The compiler would otherwise load each member again after each store.
    const Symbol* const olds = old_;
    const Symbol* const news = new_;
    const Index width = width_;
    const Index height = height_;
    for (Index diagonal = low_, high = high_; diagonal <= high; diagonal += 2) {
      Index x = std::max(reach[diagonal - 1] + 1, reach[diagonal + 1]);
      // A step over the edge of the box is worth no more than a path that ends on that edge.
      const Index limit = std::min(width, height + diagonal);
      x = std::min(x, limit);
      while (x < limit && olds[direction * x] == news[direction * (x - diagonal)]) ++x;
      reach[diagonal] = x;
    }
  }

  [[nodiscard]] Index low() const { return low_; }
  [[nodiscard]] Index high() const { return high_; }
  [[nodiscard]] Point end_of(Index diagonal) const {
    const Index x = reach_[centre_ + diagonal];
    return {x, x - diagonal};
  }

  /// Progress, less how far a point strays from the straight line between the corners.
  [[nodiscard]] Index promise(Point end) const {
    return end.x + end.y - std::abs(end.x * height_ - end.y * width_) / std::max(width_, height_);
  }

  [[nodiscard]] Point most_promising() const {
    Point best = end_of(low_);
    Index most = promise(best);
    for (Index diagonal = low_; diagonal <= high_; diagonal += 2) {
      const Point end = end_of(diagonal);
      // Progress alone is an upper bound, and takes no division.
      if (end.x + end.y > most && promise(end) > most) most = promise(best = end);
    }
    return best;
  }

 private:
  std::vector<Index> reach_;
  Index centre_;
  const Symbol* old_ = nullptr;
  const Symbol* new_ = nullptr;
  Index width_ = 0;
  Index height_ = 0;
  Index low_ = 0;
  Index high_ = 0;
};

class Search {
 public:
  Search(SymbolView old_symbols, SymbolView new_symbols, Index max_cost)
      : old_(old_symbols),
        new_(new_symbols),
        max_cost_(max_cost),
        forward_(max_cost),
        backward_(max_cost) {}

  MyersResult solve() && {
    std::vector<Box> pending = {{{0, 0}, {std::ssize(old_), std::ssize(new_)}}};
    while (!pending.empty()) {
      Box box = pending.back();
      pending.pop_back();
      match_corners(box);
      if (box.width() == 0 || box.height() == 0) continue;
      const Point cut = split(box);
      pending.push_back({cut, box.to});
      pending.push_back({box.from, cut});
    }
    std::ranges::sort(result_.runs, {}, &Run::old_begin);
    return std::move(result_);
  }

 private:
  void record(Point at, Index length) {
    if (length == 0) return;
    result_.runs.push_back({static_cast<Position>(at.x), static_cast<Position>(at.y),
                            static_cast<std::uint32_t>(length)});
  }

  void match_corners(Box& box) {
    const auto open = [&] { return box.width() > 0 && box.height() > 0; };
    const Box whole = box;
    while (open() && old_[box.from.x] == new_[box.from.y]) ++box.from.x, ++box.from.y;
    while (open() && old_[box.to.x - 1] == new_[box.to.y - 1]) --box.to.x, --box.to.y;
    record(whole.from, box.from.x - whole.from.x);
    record(box.to, whole.to.x - box.to.x);
  }

  /// A point where the two frontiers have passed each other, counted from the box's start.
  [[nodiscard]] std::optional<Point> meeting(const Box& box) const {
    const Index skew = box.width() - box.height();
    const Index last = std::min(forward_.high(), skew - backward_.low());
    for (Index diagonal = std::max(forward_.low(), skew - backward_.high()); diagonal <= last;
         diagonal += 2) {
      const Point end = forward_.end_of(diagonal);
      if (end.x + backward_.end_of(skew - diagonal).x >= box.width()) return end;
    }
    return std::nullopt;
  }

  /// A point inside the box: on a shortest path if the budget allows, else on the most promising.
  Point split(const Box& box) {
    forward_.start(&old_[box.from.x], &new_[box.from.y], box);
    backward_.start(&old_[box.to.x - 1], &new_[box.to.y - 1], box);
    const bool odd = (box.width() + box.height()) % 2 != 0;
    for (Index cost = 1; cost <= max_cost_; ++cost) {
      forward_.advance();
      if (!odd) backward_.advance();
      if (const std::optional<Point> met = meeting(box)) {
        return {box.from.x + met->x, box.from.y + met->y};
      }
      if (odd) backward_.advance();
    }
    result_.minimal = false;
    const Point ahead = forward_.most_promising();
    const Point behind = backward_.most_promising();
    if (forward_.promise(ahead) >= backward_.promise(behind)) {
      return {box.from.x + ahead.x, box.from.y + ahead.y};
    }
    return {box.to.x - behind.x, box.to.y - behind.y};
  }

  SymbolView old_;
  SymbolView new_;
  Index max_cost_;
  Frontier<1> forward_;
  Frontier<-1> backward_;
  MyersResult result_;
};

/// Leaves out symbols that `others` cannot hold. In a rewrite that is most of them.
Subsequence matchable(SymbolView symbols, SymbolView others) {
  const int bits = std::min(static_cast<int>(std::bit_width(others.size())) + 4, 28);
  const auto bucket = [&](Symbol symbol) { return symbol * 0x9E3779B1U >> (32 - bits); };
  std::vector<bool> present(std::size_t{1} << bits);
  for (const Symbol symbol : others) present[bucket(symbol)] = true;
  Subsequence kept;
  kept.symbols.reserve(symbols.size());
  kept.positions.reserve(symbols.size());
  for (Position at = 0; at < symbols.size(); ++at) {
    if (present[bucket(symbols[at])]) kept.add(at, symbols[at]);
  }
  return kept;
}

MyersResult search_between_common_ends(SymbolView old_symbols, SymbolView new_symbols,
                                       WorkBudget budget) {
  if (old_symbols.empty() || new_symbols.empty()) return {};
  if (old_symbols.size() == 1 && new_symbols.size() == 1) return {};
  const Sides<Subsequence> kept = {matchable(old_symbols, new_symbols),
                                   matchable(new_symbols, old_symbols)};
  if (kept.old_side.symbols.empty() || kept.new_side.symbols.empty()) return {};
  // A search that stops at cost c takes c squared steps and gains at least c symbols.
  constexpr std::uint64_t least_cost = 32;
  const std::uint64_t size = kept.old_side.symbols.size() + kept.new_side.symbols.size();
  const std::uint64_t max_cost = std::min(std::max(budget.steps / size, least_cost), size / 2 + 1);
  MyersResult result =
      Search(kept.old_side.symbols, kept.new_side.symbols, static_cast<Index>(max_cost)).solve();
  result.runs = restore_positions(result.runs, kept);
  return result;
}

}  // namespace

MyersResult myers(SymbolView old_symbols, SymbolView new_symbols, WorkBudget budget) {
  const auto shorter = static_cast<Position>(std::min(old_symbols.size(), new_symbols.size()));
  Position head = 0;
  while (head < shorter && old_symbols[head] == new_symbols[head]) ++head;
  Run tail = {static_cast<Position>(old_symbols.size()), static_cast<Position>(new_symbols.size()),
              0};
  while (head + tail.length < shorter &&
         old_symbols[tail.old_begin - 1] == new_symbols[tail.new_begin - 1]) {
    tail = {tail.old_begin - 1, tail.new_begin - 1, tail.length + 1};
  }
  const MyersResult middle =
      search_between_common_ends(old_symbols.subspan(head, tail.old_begin - head),
                                 new_symbols.subspan(head, tail.new_begin - head), budget);
  MyersResult result = {{}, middle.minimal};
  result.runs.reserve(middle.runs.size() + 2);
  append_run(result.runs, {0, 0, head});
  for (const Run run : middle.runs) {
    append_run(result.runs, {run.old_begin + head, run.new_begin + head, run.length});
  }
  append_run(result.runs, tail);
  return result;
}

}  // namespace swapdiff
