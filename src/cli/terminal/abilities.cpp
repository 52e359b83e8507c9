#include "cli/terminal/abilities.h"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#include <algorithm>
#include <chrono>
#include <csignal>

#include "support/fields.h"
#include "system/descriptor.h"
#include "system/environment.h"
#include "system/process.h"

namespace swapdiff {
namespace {

std::string variable(const char* name) {
  return environment_variable(name).value_or("");
}

bool has_any(const std::string& text, std::initializer_list<const char*> parts) {
  return std::ranges::any_of(
      parts, [&](const char* part) { return text.find(part) != std::string::npos; });
}

bool is_modern_terminal() {
  constexpr int first_vte_with_links = 5000;
  return leading_number<int>(variable("VTE_VERSION")) >= first_vte_with_links ||
         has_any(variable("TERM"), {"kitty", "foot", "alacritty", "ghostty", "wezterm"}) ||
         has_any(variable("TERM_PROGRAM"), {"iTerm", "WezTerm", "vscode", "ghostty"}) ||
         environment_variable("WT_SESSION") || environment_variable("KONSOLE_VERSION");
}

/// While it lives, what the terminal sends can be read at once, and is not shown.
class RawInput {
 public:
  explicit RawInput(int terminal) : terminal_(terminal) {
    tcgetattr(terminal, &before_);
    termios raw = before_;
    raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO | ISIG);
    raw.c_cc[VMIN] = 1;
    tcsetattr(terminal, TCSANOW, &raw);
  }
  RawInput(const RawInput&) = delete;
  RawInput& operator=(const RawInput&) = delete;
  ~RawInput() { tcsetattr(terminal_, TCSANOW, &before_); }

 private:
  int terminal_;
  termios before_{};
};

/// Takes no byte past the answer. Nothing if the user presses Ctrl-C.
std::optional<std::string> read_answer(int terminal) {
  // An answer that came after this would be typed into the pager or the shell, so it is long.
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(2);
  std::string answer;
  while (!answer.ends_with('c') || answer.find("\x1b[?") == std::string::npos) {
    const auto left =
        std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
    pollfd input{terminal, POLLIN, 0};
    char byte = 0;
    if (left.count() <= 0 || poll(&input, 1, static_cast<int>(left.count())) <= 0 ||
        read(terminal, &byte, 1) != 1)
      break;
    if (byte == '\x03') return std::nullopt;
    answer += byte;
  }
  return answer;
}

/// The second question is one that every terminal answers, so that there is no need to wait for an
/// answer to the first.
std::string ask_for_background() {
  const Descriptor terminal(open("/dev/tty", O_RDWR | O_CLOEXEC | O_NOCTTY));
  if (!terminal.is_open() || isatty(STDOUT_FILENO) == 0 || tcgetpgrp(terminal.get()) != getpgrp())
    return {};
  std::optional<std::string> answer;
  {
    const RawInput raw(terminal.get());
    pollfd input{terminal.get(), POLLIN, 0};
    // What the user has typed ahead is not for us to take.
    if (poll(&input, 1, 0) != 0 || !write_all(terminal.get(), "\x1b]11;?\x1b\\\x1b[c")) return {};
    answer = read_answer(terminal.get());
  }
  if (!answer) kill(0, SIGINT);
  return answer.value_or("");
}

}  // namespace

ColorDepth terminal_color_depth() {
  const std::string name = variable("TERM");
  if (has_any(variable("COLORTERM"), {"truecolor", "24bit"}) || name.ends_with("-direct"))
    return ColorDepth::direct;
  const bool is_old = name == "xterm" || name == "screen" || name == "tmux" || name == "rxvt" ||
                      has_any(name, {"linux", "ansi", "vt1", "vt2", "-color", "16color", "8color"});
  return is_old && variable("COLORTERM").empty() ? ColorDepth::basic : ColorDepth::indexed;
}

Theme terminal_theme() {
  if (is_modern_terminal() || environment_variable("XTERM_VERSION") ||
      environment_variable("TERM_PROGRAM")) {
    const std::string answer = ask_for_background();
    if (const std::size_t at = answer.find("rgb:"); at != std::string::npos) {
      std::string_view rest = std::string_view(answer).substr(at + 4);
      int brightness = 0;
      for (const int weight : {3, 6, 1})
        brightness += weight * leading_number<int>(take_field(rest, '/').substr(0, 2), 16);
      return brightness >= 10 * 0x80 ? Theme::light : Theme::dark;
    }
  }
  // It ends with the number of the background among the sixteen colours.
  const std::string colors = variable("COLORFGBG");
  const int background = colors.find_last_of("0123456789") + 1 == colors.size() && !colors.empty()
                             ? leading_number<int>(colors.substr(colors.rfind(';') + 1))
                             : -1;
  if (background < 0) return Theme::unknown;
  return background == 7 || background > 8 ? Theme::light : Theme::dark;
}

bool shows_hyperlinks(const std::optional<std::string>& pager) {
  constexpr int first_less_with_links = 581;
  if (!is_modern_terminal() || has_any(variable("TERM"), {"screen"})) return false;
  if (!pager) return true;
  if (!(*pager + ' ').starts_with("less ") || !find_program("less")) return false;
  const std::string version = run_process({"less", "--version"}).out;
  return leading_number<int>(std::string_view(version).substr(version.find(' ') + 1)) >=
         first_less_with_links;
}

}  // namespace swapdiff
