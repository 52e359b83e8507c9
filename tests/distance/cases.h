#pragma once

#include <cstdint>
#include <ostream>
#include <random>
#include <string_view>
#include <vector>

#include "swapdiff/symbols.h"

namespace swapdiff::test {

using Sequence = std::vector<Symbol>;

/// A swap-insert problem with a finite distance.
struct Case {
  Sequence shorter;
  Sequence longer;
};

std::ostream& operator<<(std::ostream& out, const Case& problem);

[[nodiscard]] Sequence letters(std::string_view text);

/// Makes the same cases from a seed on every platform.
class CaseMaker {
 public:
  explicit CaseMaker(std::uint32_t seed) : random_(seed) {}

  /// A number from 0 to `bound - 1`.
  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(random_() % bound); }

  /// Symbols of which some are far more common than others, as words are.
  Sequence text(std::uint32_t size, std::uint32_t alphabet);
  void shuffle(Sequence& sequence);
  /// Moves a block of at most `longest` symbols by at most `farthest` places.
  void move_block(Sequence& sequence, std::uint32_t longest, std::uint32_t farthest);
  void insert(Sequence& sequence, const Sequence& block);

  /// A text, and the same after `edits` short moves and as many insertions.
  Case edited_text(std::uint32_t size, std::uint32_t alphabet, std::uint32_t edits);
  /// A shuffled text in which each of `alphabet` symbols has the imbalance `imbalance`.
  Case imbalanced(std::uint32_t size, std::uint32_t alphabet, std::uint32_t imbalance);
  /// A case of any shape that the plain DP solves at once.
  Case small();

 private:
  std::mt19937 random_;
};

}  // namespace swapdiff::test
