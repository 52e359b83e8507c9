#include "cli/terminal/console.h"

#include <unistd.h>

#include <cerrno>

#include "support/color_codes.h"
#include "support/fields.h"
#include "wording/escape.h"
#include "wording/glyph.h"

namespace swapdiff {

void warn(std::string_view text) {
  static_cast<void>(write_all(STDERR_FILENO, "swapdiff: " + printable(text) + '\n'));
}

Console::Console(std::optional<std::string> pager_command, bool show_progress)
    : pager_command_(std::move(pager_command)),
      interactive_(isatty(STDOUT_FILENO) != 0),
      progress_(show_progress) {}

void Console::write(std::string_view text) {
  if (failure_) std::rethrow_exception(failure_);
  try {
    write_through(text);
  } catch (...) {
    failure_ = std::current_exception();
    throw;
  }
}

void Console::write_through(std::string_view text) {
  if (is_pager_gone_) return;
  if (pager_command_ && screen_) {
    if (fits(held_.append(text), *screen_)) return;
    screen_.reset();
    return write_through(std::exchange(held_, {}));
  }
  if (pager_command_ && !pager_) {
    progress_.stop();
    pager_.emplace(*pager_command_);
  }
  progress_.pause_for([&] {
    if (write_all(pager_ ? pager_->input() : STDOUT_FILENO, text)) return;
    if (errno != EPIPE) throw_system_error("cannot write the output");
    if (pager_) pager_->finish();
    is_pager_gone_ = outlives_pager_ && (pager_ || is_under_git_pager());
    if (!is_pager_gone_) throw ReaderGone();
  });
  // Drawing the line again would overwrite an unfinished line of output.
  if (interactive_ && !text.ends_with('\n')) progress_.stop();
}

bool Console::fits(std::string_view text, ScreenSize screen) {
  std::string plain = without_color_codes(text);
  // A hyperlink's address takes no room.
  for (std::size_t at = 0; (at = plain.find("\x1b]8;", at)) != std::string::npos;)
    plain.erase(at, std::min(plain.find("\x1b\\", at), plain.size()) + 2 - at);
  std::size_t rows = 0;
  for (std::string_view rest = plain; !rest.empty() && rows < screen.rows;)
    rows +=
        1 + (std::max<std::size_t>(display_width(take_field(rest, '\n')), 1) - 1) / screen.columns;
  return rows < screen.rows;
}

void Console::finish() {
  if (!held_.empty()) {
    pager_command_.reset();
    write(std::exchange(held_, {}));
  }
  progress_.stop();
  if (pager_) pager_->finish();
}

}  // namespace swapdiff
