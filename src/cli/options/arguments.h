#pragma once

#include <string>
#include <vector>

#include "cli/options/flags.h"
#include "cli/options/git_options.h"
#include "git/repository.h"

namespace swapdiff {

/// A flag as it was given.
struct FlagUse {
  const FlagGroup* group = nullptr;
  const Flag* flag = nullptr;
  std::string value;
};

struct GitOptionUse {
  const GitOptions* kind = nullptr;
  /// The option, and its value if that was a word of its own.
  std::vector<std::string> words;
};

/// The words of a command line, sorted into flags and operands but not yet interpreted.
struct Arguments {
  std::vector<FlagUse> flags;  ///< In the order given.
  std::vector<GitOptionUse> git_options;
  Selection selection;
  /// Those after `--end-of-options`, which are neither flags nor commands.
  std::vector<std::string> plain_operands;
};

/// Throws Error for an unknown flag, and for a value that is missing or has no place.
[[nodiscard]] Arguments split_arguments(std::vector<std::string> words);

}  // namespace swapdiff
