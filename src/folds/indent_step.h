#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace swapdiff {

/// How the indentation of a line changed, exactly enough to tell the old from the new. It speaks
/// only of indentation that is tabs and then spaces.
struct IndentStep {
  std::int64_t tabs = 0;
  std::int64_t spaces = 0;
  /// In place of those: each tab became this many spaces, or if it is negative the reverse.
  std::int64_t spaces_for_tab = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 sees a 0 in the generated comparison.
  friend auto operator<=>(IndentStep, IndentStep) = default;

  /// Whether it leads from the indentation of one line to that of the other.
  [[nodiscard]] bool explains(std::string_view old_line, std::string_view new_line) const;
};

[[nodiscard]] std::optional<IndentStep> step_between(std::string_view old_line,
                                                     std::string_view new_line);

}  // namespace swapdiff
