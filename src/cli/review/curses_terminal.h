#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <optional>

#include "review/draw.h"

namespace swapdiff {

/// The whole terminal, through ncurses, for as long as this lives. There can be only one.
class CursesTerminal {
 public:
  /// Throws Error if there is none that can move its cursor.
  CursesTerminal();
  CursesTerminal(const CursesTerminal&) = delete;
  CursesTerminal& operator=(const CursesTerminal&) = delete;
  ~CursesTerminal();

  [[nodiscard]] static WindowSize size();
  /// Writes only the lines that differ from the last image.
  void show(const ScreenImage& image);
  /// Has the next image written whole.
  void forget_image();
  [[nodiscard]] std::optional<Key> read_key(std::chrono::milliseconds patience);

  /// Puts the terminal back as it was while `use` runs, which gets the descriptor for its keys.
  void lend(const std::function<void(int input)>& use);
  void suspend();

  /// The signal that asked the program to end, or zero.
  [[nodiscard]] static int ending_signal();

 private:
  struct Session;

  std::unique_ptr<Session> session_;
  ScreenImage shown_;
  bool is_pasting_ = false;
};

}  // namespace swapdiff
