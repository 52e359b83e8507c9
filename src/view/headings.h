#pragma once

#include <string_view>

#include "swapdiff/text.h"

namespace swapdiff {

/// Finds the line that starts the enclosing function, by git's default rule: the nearest one
/// above that begins with a letter, "_" or "$".
class Headings {
 public:
  explicit Headings(const Text& text) : text_(text) {}

  /// Ask in rising order: no line is read twice.
  [[nodiscard]] std::string_view above(LineIndex line);

 private:
  const Text& text_;
  LineIndex searched_ = 0;
  std::string_view heading_;
};

}  // namespace swapdiff
