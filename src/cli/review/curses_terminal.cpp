#include "cli/review/curses_terminal.h"

#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

#include "system/descriptor.h"
#include "system/environment.h"
#include "system/error.h"

// Its macros would replace names such as `move` and `erase` in any header after it.
#define NCURSES_NOMACROS
#include <curses.h>

namespace swapdiff {
namespace {

constexpr int paste_start = KEY_MAX + 1000;
constexpr int paste_end = paste_start + 1;

std::atomic<int> asked_to_end = 0;
std::atomic<bool> asked_to_stop = false;
/// Undoes what is set here, beside what ncurses sets.
std::string own_modes_off;

std::string capability(const char* name) {
  const char* text = tigetstr(name);
  // What follows is a delay for terminals on slow lines.
  const std::string_view whole = text != nullptr ? text : "";
  return std::string(whole.substr(0, whole.find("$<")));
}

void send(std::string_view text) {
  static_cast<void>(write_all(STDOUT_FILENO, text));
}

void give_back() {
  if (isendwin()) return;
  send(own_modes_off);
  endwin();
}

void take() {
  wrefresh(stdscr);
  // A line that a terminal draws wider than it was measured is cut, and not wrapped.
  send(capability("rmam") + "\x1b[?2004h");
}

void on_stop(int /*signal*/) {
  asked_to_stop = true;
}

void handle_signals() {
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU})
    std::signal(signal, [](int number) { asked_to_end = number; });
  std::signal(SIGTSTP, on_stop);
  for (const int signal : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL}) {
    std::signal(signal, [](int number) {
      std::signal(number, SIG_DFL);
      give_back();
      std::raise(number);
    });
  }
}

std::optional<Key> mouse_key() {
  MEVENT event{};
  if (getmouse(&event) != OK) return std::nullopt;
  const int code = (event.bstate & BUTTON1_PRESSED) != 0   ? Key::click
                   : (event.bstate & BUTTON4_PRESSED) != 0 ? Key::wheel_up
                   : (event.bstate & BUTTON5_PRESSED) != 0 ? Key::wheel_down
                                                           : 0;
  if (code == 0) return std::nullopt;
  return Key{code, static_cast<std::size_t>(event.x), static_cast<std::size_t>(event.y)};
}

std::optional<Key> key_of(int code) {
  switch (code) {
    case KEY_MOUSE:
      return mouse_key();
    case KEY_RESIZE:
      return Key{Key::resize};
    case KEY_UP:
      return Key{Key::up};
    case KEY_DOWN:
      return Key{Key::down};
    case KEY_LEFT:
      return Key{Key::left};
    case KEY_RIGHT:
      return Key{Key::right};
    case KEY_PPAGE:
      return Key{Key::page_up};
    case KEY_NPAGE:
      return Key{Key::page_down};
    case KEY_HOME:
      return Key{Key::home};
    case KEY_END:
      return Key{Key::end};
    case KEY_DC:
      return Key{Key::forward_delete};
    case KEY_BTAB:
      return Key{Key::tab};
    case KEY_ENTER:
    case '\r':
      return Key{Key::enter};
    case KEY_BACKSPACE:
    case '\b':
    case '\x7f':
      return Key{Key::backspace};
    default:
      return code >= 0 && code < Key::up ? std::optional(Key{code}) : std::nullopt;
  }
}

}  // namespace

struct CursesTerminal::Session {
  // Standard input may hold a patch.
  std::unique_ptr<FILE, int (*)(FILE*)> keys{
      isatty(STDIN_FILENO) != 0 ? fdopen(dup(STDIN_FILENO), "r") : std::fopen("/dev/tty", "re"),
      std::fclose};
  std::string place;
  std::string clear_line;
};

CursesTerminal::CursesTerminal() : session_(std::make_unique<Session>()) {
  if (!session_->keys) throw Error("--review needs a terminal to read keys from");
  handle_signals();
  // LINES and COLUMNS must not hide a change of size.
  use_env(false);
  use_tioctl(true);
  const bool is_known = newterm(nullptr, stdout, session_->keys.get()) != nullptr;
  if (!is_known || capability("cup").empty()) {
    if (is_known) endwin();
    throw Error("--review cannot draw on a terminal of type '" +
                environment_variable("TERM").value_or("") + "'");
  }
  session_->place = capability("cup");
  session_->clear_line = capability("el");
  own_modes_off = "\x1b[?2004l" + capability("smam") + capability("cnorm");
  // Ctrl-Z and Ctrl-C come as keys. As signals they would reach git first, and it the shell.
  raw();
  noecho();
  nonl();
  keypad(stdscr, true);
  set_escdelay(50);
  mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, nullptr);
  mouseinterval(0);
  define_key("\x1b[200~", paste_start);
  define_key("\x1b[201~", paste_end);
  take();
}

CursesTerminal::~CursesTerminal() {
  give_back();
}

WindowSize CursesTerminal::size() {
  return {static_cast<std::size_t>(COLS), static_cast<std::size_t>(LINES)};
}

// The lines go out with the very styles of the other views, which ncurses' own cells cannot hold.
void CursesTerminal::show(const ScreenImage& image) {
  const auto place = [&](std::size_t row, std::size_t column) {
    return tiparm(session_->place.c_str(), static_cast<int>(row), static_cast<int>(column));
  };
  const bool keeps_layout =
      image.right_column == shown_.right_column && image.lines.size() == shown_.lines.size();
  if (keeps_layout && image.lines == shown_.lines && image.caret == shown_.caret) return;
  std::string text = capability("civis");
  for (std::size_t row = 0; row < std::min(image.lines.size(), size().rows); ++row) {
    const auto& [left, right] = image.lines[row];
    if (keeps_layout && image.lines[row] == shown_.lines[row]) continue;
    text.append(place(row, 0)).append(session_->clear_line).append(left);
    if (!right.empty()) text.append(place(row, image.right_column)).append(right);
  }
  if (image.caret)
    text.append(place(image.lines.size() - 1, *image.caret)).append(capability("cnorm"));
  send(text);
  shown_ = image;
}

void CursesTerminal::forget_image() {
  wrefresh(stdscr);
  shown_ = {};
}

std::optional<Key> CursesTerminal::read_key(std::chrono::milliseconds patience) {
  if (asked_to_stop.exchange(false)) {
    suspend();
    return Key{Key::resize};
  }
  // By itself, ncurses misses a change of size that comes while it is not waiting for a key.
  if (winsize now{};
      ioctl(STDOUT_FILENO, TIOCGWINSZ, &now) == 0 && is_term_resized(now.ws_row, now.ws_col))
    resizeterm(now.ws_row, now.ws_col);
  wtimeout(stdscr, static_cast<int>(patience.count()));
  const int code = wgetch(stdscr);
  if (termios modes{}; code == ERR && tcgetattr(fileno(session_->keys.get()), &modes) != 0)
    asked_to_end = SIGHUP;
  if (code == paste_start || code == paste_end) is_pasting_ = code == paste_start;
  std::optional<Key> key = key_of(code);
  if (key && key->code == Key::resize) forget_image();
  if (key) key->is_pasted = is_pasting_ && key->code < Key::up;
  return key;
}

void CursesTerminal::lend(const std::function<void(int input)>& use) {
  struct Loan {
    CursesTerminal& terminal;
    ~Loan() {
      std::signal(SIGTSTP, on_stop);
      // These were typed at the other program.
      if (asked_to_end == SIGINT || asked_to_end == SIGQUIT) asked_to_end = 0;
      take();
      terminal.forget_image();
    }
  };
  give_back();
  std::signal(SIGTSTP, SIG_DFL);
  const Loan loan{*this};
  use(fileno(session_->keys.get()));
}

void CursesTerminal::suspend() {
  lend([](int /*input*/) { kill(0, SIGTSTP); });
}

int CursesTerminal::ending_signal() {
  return asked_to_end;
}

}  // namespace swapdiff
