#pragma once

#include <cstddef>

namespace swapdiff {

struct Key {
  /// Those below 256 are bytes.
  enum Code : int {
    enter = '\n',
    tab = '\t',
    escape = 27,
    up = 256,
    down,
    left,
    right,
    page_up,
    page_down,
    home,
    end,
    backspace,
    forward_delete,
    click,
    wheel_up,
    wheel_down,
    resize,
  };

  int code = 0;
  /// Of the mouse, from 0.
  std::size_t column = 0;
  std::size_t row = 0;
  /// Pasted text is never a command.
  bool is_pasted = false;
};

[[nodiscard]] constexpr int control(char letter) {
  return letter & 0x1f;
}

}  // namespace swapdiff
