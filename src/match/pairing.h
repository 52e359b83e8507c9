#pragma once

#include <vector>

#include "match/runs.h"

namespace swapdiff {

/// What has become of each position of two sequences: it is paired with one on the other side, or
/// set aside for a move or a copy, or still free.
class Pairing {
 public:
  Pairing() = default;
  Pairing(Position old_size, Position new_size)
      : partners_{std::vector<Position>(old_size, free_mark),
                  std::vector<Position>(new_size, free_mark)} {}

  [[nodiscard]] Position size(Side side) const {
    return static_cast<Position>(partners_[side].size());
  }
  [[nodiscard]] Sides<SymbolSpan> whole() const {
    return {{0, size(Side::old_side)}, {0, size(Side::new_side)}};
  }

  // A position outside the sequence, the one before 0 included, is none of these three.
  [[nodiscard]] bool is_free(Side side, Position at) const {
    return at < size(side) && partners_[side][at] == free_mark;
  }
  [[nodiscard]] bool is_paired(Side side, Position at) const {
    return at < size(side) && partners_[side][at] < aside_mark;
  }
  [[nodiscard]] bool is_aside(Side side, Position at) const {
    return at < size(side) && !is_paired(side, at) && !is_free(side, at);
  }

  /// Only for a paired position.
  [[nodiscard]] Position partner(Side side, Position at) const { return partners_[side][at]; }

  /// Neither position may have another partner.
  void pair(Side side, Position at, Position partner) {
    write(side, at, partner);
    write(opposite(side), partner, at);
  }
  void pair(Run run) {
    for (Position k = 0; k < run.length; ++k) {
      pair(Side::old_side, run.old_begin + k, run.new_begin + k);
    }
  }

  /// Gives the partner of `from` to `to`, and frees `from`.
  void hand_over(Side side, Position from, Position to) {
    pair(side, to, partner(side, from));
    write(side, from, free_mark);
  }

  // Both free the partner of any position that had one.
  void release(Side side, SymbolSpan span) { mark(side, span, free_mark); }
  void set_aside(Side side, SymbolSpan span) { mark(side, span, aside_mark); }

  /// The pairs as runs, each as long as it can be, in their old order.
  [[nodiscard]] std::vector<Run> runs() const {
    std::vector<Run> found;
    const std::vector<Position>& partners = partners_.old_side;
    for (Position at = 0; at < partners.size();) {
      const Position begin = at++;
      if (partners[begin] >= aside_mark) continue;
      while (at < partners.size() && partners[at] == partners[at - 1] + 1) ++at;
      found.push_back({begin, partners[begin], at - begin});
    }
    return found;
  }

 private:
  static constexpr Position free_mark = ~Position{0};
  static constexpr Position aside_mark = Position{1} << 31;

  void write(Side side, Position at, Position value) { partners_[side][at] = value; }

  void mark(Side side, SymbolSpan span, Position value) {
    for (Position at = span.begin; at < span.end; ++at) {
      if (is_paired(side, at)) write(opposite(side), partner(side, at), free_mark);
      write(side, at, value);
    }
  }

  Sides<std::vector<Position>> partners_;
};

}  // namespace swapdiff
