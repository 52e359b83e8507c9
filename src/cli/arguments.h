#pragma once

#include <string>
#include <vector>

#include "cli/flags.h"
#include "git/repository.h"

namespace swapdiff {

/// A flag as it was given.
struct FlagUse {
  const FlagGroup* group = nullptr;
  const Flag* flag = nullptr;
  std::string value;
};

/// The words of a command line, sorted into flags and operands but not yet interpreted.
struct Arguments {
  std::vector<FlagUse> flags;  ///< In the order given.
  Selection selection;
};

/// Throws Error for an unknown flag, and for a value that is missing or has no place.
[[nodiscard]] Arguments split_arguments(std::vector<std::string> words);

}  // namespace swapdiff
