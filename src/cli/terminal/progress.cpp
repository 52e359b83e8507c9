#include "cli/terminal/progress.h"

#include <unistd.h>

#include <string>
#include <system_error>

#include "cli/terminal/terminal.h"
#include "system/descriptor.h"

namespace swapdiff {
namespace {

constexpr std::chrono::seconds delay{1};
constexpr std::chrono::milliseconds interval{100};
constexpr std::string_view clear_line = "\r\033[K";

bool is_in_background() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

}  // namespace

Progress::Progress(bool wanted) {
  if (!wanted || isatty(STDERR_FILENO) == 0 || !terminal_is_capable()) return;
  try {
    thread_ = std::thread([this] { run(); });
  } catch (const std::system_error&) {
    // The work itself does not need it.
  }
}

Progress::~Progress() {
  stop();
  if (thread_.joinable()) thread_.join();
}

void Progress::stop() {
  const std::lock_guard lock(mutex_);
  stopped_ = true;
  erase();
  stopping_.notify_one();
}

void Progress::pause_for(const std::function<void()>& write) {
  const std::lock_guard lock(mutex_);
  erase();
  const Clock::time_point paused = Clock::now();
  write();
  start_ += Clock::now() - paused;
}

void Progress::run() {
  std::unique_lock lock(mutex_);
  while (!stopping_.wait_for(lock, interval, [this] { return stopped_; })) {
    if (Clock::now() - start_ >= delay && !is_in_background()) draw();
  }
}

void Progress::draw() {
  std::string line(clear_line);
  if (commits_done_ > 0) {
    line += "Comparing commits: " + std::to_string(commits_done_);
  } else if (files_ > 0) {
    line += "Comparing files: " + std::to_string(files_done_) + "/" + std::to_string(files_);
  } else {
    line += "Reading files";
  }
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start_);
  visible_ = write_all(STDERR_FILENO, line + " (" + std::to_string(seconds.count()) + "s)");
}

void Progress::erase() {
  if (visible_) visible_ = !write_all(STDERR_FILENO, clear_line);
}

}  // namespace swapdiff
