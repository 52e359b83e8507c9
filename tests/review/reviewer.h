#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "review/commands.h"
#include "review/draw.h"
#include "support/sandbox.h"
#include "view/random_code.h"
#include "view/render.h"

namespace swapdiff::test {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

/// A review without a terminal.
class Reviewer {
 public:
  Reviewer(std::vector<FilePair> pairs, const std::string& store_directory, Unit unit = Unit::line,
           WindowSize size = {})
      : store(store_directory), state({compare(std::move(pairs), unit)}, store, size, {}) {}

  /// Presses a key for each byte, and returns the screen.
  std::string type(std::string_view keys) {
    for (const char byte : keys) {
      static_cast<void>(draw(state));
      static_cast<void>(press(state, {static_cast<unsigned char>(byte)}));
    }
    std::string screen;
    for (const auto& [left, right] : draw(state).lines)
      screen += without_colors(left + right) + '\n';
    return screen;
  }

  /// The same, and returns the line of the cursor.
  std::string line_after(std::string_view keys) {
    type(keys);
    const Spot at = state.viewport.cursor();
    return without_colors(state.sheet.lines(at)[at.line]);
  }

  [[nodiscard]] std::uint64_t lines_left() const { return state.progress.left().lines; }

  ReviewStore store;
  ReviewState state;
};

}  // namespace swapdiff::test
