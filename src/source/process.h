#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace swapdiff {

struct ProcessResult {
  int status = 0;  ///< The exit status, or 128 plus the signal that ended it.
  std::string out;
  std::string err;
};

/// Runs a program from PATH to its end, with no shell in between. Throws Error if it cannot start.
[[nodiscard]] ProcessResult run_process(const std::vector<std::string>& arguments,
                                        std::string_view input = {});

}  // namespace swapdiff
