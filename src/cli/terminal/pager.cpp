#include "cli/terminal/pager.h"

#include <sys/wait.h>
#include <unistd.h>

#include <sys/stat.h>
#include <array>
#include <atomic>
#include <csignal>

#include "config/config.h"
#include "system/environment.h"
#include "system/error.h"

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

/// As git sets it: pass colour through, and do not page what fits on one screen.
ProcessOptions pager_environment() {
  ProcessOptions options;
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

Pager::Pager(std::string command)
    : command_(std::move(command)),
      process_({"/bin/sh", "-c", command_}, {.in = pipe_.read_end.get()}, pager_environment()) {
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
