#include "cli/terminal/pager.h"

#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

#include "config/config.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff {
namespace {

constexpr const char* depth_variable = "SWAPDIFF_PAGER_DEPTH";
constexpr std::array fatal_signals{SIGINT, SIGHUP, SIGTERM, SIGQUIT};

// What the signal handler needs to know.
std::atomic<pid_t> running_pager = 0;
std::atomic<int> pager_input = -1;

void wait_then_die(int signal_number) {
  close(pager_input.exchange(-1));
  if (const pid_t pager = running_pager; pager != 0) waitpid(pager, nullptr, 0);
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

bool input_is_pipe() {
  struct stat input {};
  return fstat(STDIN_FILENO, &input) == 0 && S_ISFIFO(input.st_mode);
}

/// With no search of its own, the keys n and N of `less` repeat the last one in its history. So it
/// gets a copy of the user's, which ends with a search for the headers of files.
Descriptor history_for_less() {
  const std::string home = environment_variable("HOME").value_or("");
  const std::string state = environment_variable("XDG_STATE_HOME").value_or(home + "/.local/state");
  std::string text = ".less-history-file:\n";
  for (const std::string& path :
       {state + "/lesshst", home + "/.local/share/lesshst", home + "/.lesshst",
        environment_variable("LESSHISTFILE").value_or("")}) {
    const Bytes own = access(path.c_str(), R_OK) == 0 ? read_file(path) : Bytes();
    if (own.view().starts_with(".less-history-file:\n")) text = own.view();
  }
  Descriptor file(memfd_create("history", 0));
  if (file.is_open() && !write_all(file.get(), text + ".search\n\"^(━━|==|diff) \n")) file.close();
  return file;
}

/// As git sets it: pass colour through, and do not page what fits on one screen.
ProcessOptions pager_environment(const Descriptor& history) {
  ProcessOptions options;
  if (history.is_open())
    options.environment["LESSHISTFILE"] = "/dev/fd/" + std::to_string(history.get());
  options.environment["LESS"] = environment_variable("LESS").value_or("FRX");
  options.environment["LV"] = environment_variable("LV").value_or("-c");
  options.environment[depth_variable] = std::to_string(pagers_above() + 1);
  return options;
}

}  // namespace

std::int64_t pagers_above() {
  return parse_integer(environment_variable(depth_variable).value_or("")).value_or(0);
}

bool is_own_pager() {
  return pagers_above() > 0 && input_is_pipe();
}

bool is_gits_pager() {
  return environment_variable("LESS") && environment_variable("LV") && isatty(STDOUT_FILENO) != 0 &&
         input_is_pipe();
}

bool is_under_git_pager() {
  return environment_flag("GIT_PAGER_IN_USE");
}

Pager::Pager(std::string command)
    : command_(std::move(command)),
      process_({"/bin/sh", "-c", command_}, {.in = pipe_.read_end.get()},
               pager_environment(history_for_less())) {
  pipe_.read_end.close();
  running_pager = process_.id();
  pager_input = input();
  for (const int number : fatal_signals) {
    if (std::signal(number, wait_then_die) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

void Pager::finish() {
  const int status = wait();
  constexpr int not_executable = 126;
  constexpr int not_found = 127;
  if (status == not_executable || status == not_found) {
    throw Error("cannot run the pager '" + command_ + "'");
  }
}

int Pager::wait() {
  pager_input = -1;
  pipe_.write_end.close();
  const int status = process_.wait();
  running_pager = 0;
  return status;
}

}  // namespace swapdiff
