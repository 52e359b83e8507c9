#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "moves/link.h"
#include "moves/word_stream.h"

namespace swapdiff {

/// The sums over a stretch of two blocks that are read together.
struct Sums {
  /// The words that are the same.
  Points spared = 0;
  Letters letters = 0;
  /// The part of `spared` that is in imports and licence headers.
  Points boilerplate = 0;
  /// The words that differ, on both sides together, and what it costs to read them.
  Points differing = 0;
  Letters differing_letters = 0;
  Points edit_cost = 0;
  /// What other readings lose.
  Points claimed = 0;

  [[nodiscard]] Points net() const { return spared - edit_cost - claimed; }
  friend Sums operator+(const Sums& one, const Sums& other) {
    return {one.spared + other.spared,
            one.letters + other.letters,
            one.boilerplate + other.boilerplate,
            one.differing + other.differing,
            one.differing_letters + other.differing_letters,
            one.edit_cost + other.edit_cost,
            one.claimed + other.claimed};
  }
};

/// A place where a link could end, and all that lies between it and the seed.
struct Extension {
  Sides<Position> cut;
  Sums sums;
  Sides<int> least_depth = {std::numeric_limits<int>::max(), std::numeric_limits<int>::max()};
};

struct ExtensionRules {
  bool allows_edits = true;
  bool whole_lines = false;
  bool is_strict = false;
};

/// Compares two texts word by word, outwards from a seed and past edits, until they
/// have nothing more in common. Returns the ends that are worth a closer look, and counts its work
/// off `steps_left`.
[[nodiscard]] std::vector<Extension> find_extensions(const Sides<FileSide>& sides, const Seed& seed,
                                                     Direction direction, ExtensionRules rules,
                                                     std::int64_t& steps_left);

}  // namespace swapdiff
