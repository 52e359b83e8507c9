#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "cli/terminal/pager.h"
#include "cli/terminal/progress.h"
#include "render/output.h"

namespace swapdiff {

/// Whoever read our output has stopped, which is no error.
class ReaderGone : public std::exception {};

/// Writes one line of untrusted text to standard error.
void warn(std::string_view text);

/// Standard output, with the pager behind it and the progress line beside it.
class Console {
 public:
  /// The pager starts with the first output, so that errors and progress come before it.
  explicit Console(std::optional<std::string> pager_command = {}, bool show_progress = false);

  /// Throws ReaderGone or Error, and from then on the same again. Only one thread may be in it at a
  /// time.
  void write(std::string_view text);
  [[nodiscard]] Output::Sink sink() {
    return [this](std::string_view text) { write(text); };
  }

  /// Holds the output back until it fills a screen, and starts no pager if it never does.
  void page_only_past(std::uint32_t columns, std::uint32_t rows) { screen_ = {columns, rows}; }

  /// From now on, what is written after the user has left the pager is dropped and is no error.
  void outlive_pager() { outlives_pager_ = true; }
  [[nodiscard]] bool is_pager_gone() const { return is_pager_gone_; }

  /// Waits until the user leaves the pager.
  void finish();

  [[nodiscard]] Progress& progress() { return progress_; }
  /// Whether someone waits for each piece of output as it comes.
  [[nodiscard]] bool is_interactive() const { return interactive_; }

 private:
  struct ScreenSize {
    std::uint32_t columns = 0;
    std::uint32_t rows = 0;
  };

  void write_through(std::string_view text);
  [[nodiscard]] static bool fits(std::string_view text, ScreenSize screen);

  std::optional<std::string> pager_command_;
  std::optional<Pager> pager_;
  std::optional<ScreenSize> screen_;  // While output is held back.
  std::string held_;
  bool interactive_;
  bool outlives_pager_ = false;
  bool is_pager_gone_ = false;
  std::exception_ptr failure_;
  Progress progress_;
};

}  // namespace swapdiff
