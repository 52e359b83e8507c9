#pragma once

#include <stdexcept>

namespace swapdiff {

/// A failure that the user can act on. Its message is one line that names the cause. It may quote
/// the user's text raw: the one place that prints it makes it safe for a terminal.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace swapdiff
