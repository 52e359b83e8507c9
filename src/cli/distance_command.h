#pragma once

#include <optional>
#include <string>

#include "config/config.h"
#include "render/output.h"
#include "swapdiff/symbols.h"

namespace swapdiff {

/// The command line of `git swapdiff distance`.
struct DistanceCommand {
  std::string old_operand;  ///< A file, else a blob; with `strings`, the text itself.
  std::string new_operand;
  bool strings = false;
  /// Absent means by character with `strings`, and by line otherwise.
  std::optional<Unit> unit;
  bool json = false;
  bool matching = false;
  bool script = false;
  bool explain = false;
  /// Use the paper's table alone, with no reduction or bound.
  bool plain = false;
  /// Numbers as the user typed them. `run_distance` checks them.
  std::string swap_cost = "1";
  std::string insert_cost = "1";
  std::string effort = "1";
};

/// Prints the distance, which may be infinite. Every failure throws Error.
void run_distance(const DistanceCommand& command, const Config& config, Output& out);

}  // namespace swapdiff
