#pragma once

#include <cstdint>
#include <optional>
#include <variant>

#include "render/output.h"
#include "swapdiff/correction.h"
#include "swapdiff/symbols.h"

namespace swapdiff {

/// All that `git swapdiff distance` found.
struct DistanceReport {
  Unit unit = Unit::line;
  SymbolPair symbols;
  std::variant<Correction, Obstacle> outcome;
  /// Of a correction, in units of 10 to the power of `-decimals`.
  WeightedDistance weighted;
  unsigned decimals = 0;
  std::optional<Difficulty> difficulty;
};

struct DistanceViewOptions {
  bool matching = false;
  bool script = false;
};

/// Both are described in docs/algorithm.md.
void write_distance_text(const DistanceReport& report, DistanceViewOptions options, Output& out);
void write_distance_json(const DistanceReport& report, DistanceViewOptions options, Output& out);

}  // namespace swapdiff
