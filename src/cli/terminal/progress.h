#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>

namespace swapdiff {

/// A line on standard error that counts the work done. It appears only on a terminal, and only
/// once the work has taken a second. All of it may be called from any thread.
class Progress {
 public:
  explicit Progress(bool wanted);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void expect_files(std::uint64_t count) { files_ += count; }
  void file_done() { ++files_done_; }
  void commit_done() { ++commits_done_; }

  /// Erases the line for good.
  void stop();

  /// Runs `write` with the line off the screen. Time spent there, waiting for a reader who may be
  /// using the screen, does not count as work.
  void pause_for(const std::function<void()>& write);

 private:
  using Clock = std::chrono::steady_clock;

  void run();
  void draw();
  void erase();

  std::atomic<std::uint64_t> files_ = 0;
  std::atomic<std::uint64_t> files_done_ = 0;
  std::atomic<std::uint64_t> commits_done_ = 0;

  std::mutex mutex_;
  std::condition_variable stopping_;
  Clock::time_point start_ = Clock::now();
  bool stopped_ = false;
  bool visible_ = false;
  std::thread thread_;
};

}  // namespace swapdiff
