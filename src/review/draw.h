#pragma once

#include "review/state.h"

namespace swapdiff {

/// A screenful of printable text with its styles.
struct ScreenImage {
  /// The right part starts in its own column, so that it does not matter how wide a terminal draws
  /// the characters of the left one.
  struct Line {
    std::string left;
    std::string right{};

    friend bool operator==(const Line&, const Line&) = default;
  };

  std::vector<Line> lines;
  std::size_t right_column = 0;
  /// In the last line, while text is typed there.
  std::optional<std::size_t> caret{};
};

[[nodiscard]] ScreenImage draw(ReviewState& state);

/// The screen before the first report is there. The paths are untrusted.
[[nodiscard]] ScreenImage draw_waiting(const std::vector<std::string>& paths,
                                       const std::string& progress, WindowSize window);

}  // namespace swapdiff
