#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "moves/link.h"
#include "moves/word_stream.h"

namespace swapdiff {

/// What a reader gains and loses by reading two stretches side by side.
struct Sums {
  /// The worth of the words that are the same, and their letters.
  Points spared = 0;
  Letters letters = 0;
  /// The part of `spared` that is in imports and licence headers.
  Points boilerplate = 0;
  /// The words that differ, on both sides together, and what it costs to read them.
  Points differing = 0;
  Letters differing_letters = 0;
  Points edit_cost = 0;
  /// What the text saved already, by being kept or edited in place, or as part of another move.
  Points forfeited = 0;
  /// Of the lines that are not blank on the link's main side: those in which some letter differs,
  /// the others, and those of the others that are too distinctive to recur by chance.
  int edited_lines = 0;
  int same_lines = 0;
  int telling_lines = 0;

  [[nodiscard]] Points net() const { return spared - edit_cost - forfeited; }
  friend Sums operator+(const Sums& one, const Sums& other) {
    return {one.spared + other.spared,
            one.letters + other.letters,
            one.boilerplate + other.boilerplate,
            one.differing + other.differing,
            one.differing_letters + other.differing_letters,
            one.edit_cost + other.edit_cost,
            one.forfeited + other.forfeited,
            one.edited_lines + other.edited_lines,
            one.same_lines + other.same_lines,
            one.telling_lines + other.telling_lines};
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
  /// By word, a copy still starts and ends with a line.
  bool whole_lines = false;
  /// For a copy of text that stays: stock lines are no evidence, and edits cost more past its end.
  bool is_strict = false;
};

/// Compares two texts word by word, outwards from a seed and past edits, until they
/// have nothing more in common. Returns the ends that are worth a closer look, and counts its work
/// off `steps_left`.
[[nodiscard]] std::vector<Extension> find_extensions(const Sides<FileSide>& sides, const Seed& seed,
                                                     Direction direction, ExtensionRules rules,
                                                     std::int64_t& steps_left);

}  // namespace swapdiff
