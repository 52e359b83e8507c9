#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "render/output.h"

namespace swapdiff {

/// Runs tasks on several threads and passes on what they write in the order of submission. The
/// oldest unfinished task writes straight through, and the others are held back in bounded memory.
/// A task that throws ends the output there, exactly as it would on one thread.
class OrderedPool {
 public:
  using Task = std::function<void(Output&)>;

  /// With one job, each task runs inside `submit`. `sink` is called by one thread at a time.
  OrderedPool(unsigned jobs, Output::Sink sink);
  OrderedPool(const OrderedPool&) = delete;
  OrderedPool& operator=(const OrderedPool&) = delete;
  /// Abandons the tasks that have not started.
  ~OrderedPool();

  /// Waits while too many tasks are pending, or while they hold too many bytes of input.
  /// Like `finish`, it rethrows what a task threw.
  void submit(Task task, std::size_t input_size = 0);
  /// Waits for all tasks.
  void finish();

 private:
  using Lock = std::unique_lock<std::mutex>;

  struct Slot {
    Task task;
    std::size_t input_size = 0;
    std::string held;  ///< Written, but waiting for its turn.
    std::exception_ptr failure;
    bool done = false;
  };

  void work();
  void run(Slot& slot);
  void accept(Slot& slot, std::string_view text);
  void release_held(Slot& slot, Lock& lock);
  void retire_finished(Lock& lock);
  void stop();

  Output::Sink sink_;
  std::size_t max_pending_;

  std::mutex mutex_;
  std::condition_variable task_ready_;
  std::condition_variable turn_changed_;
  std::condition_variable room_made_;
  std::deque<Slot> slots_;   // Whoever runs or retires the first one may use the sink.
  std::size_t started_ = 0;  // How many of them a thread has taken.
  std::size_t held_bytes_ = 0;
  std::size_t input_bytes_ = 0;
  std::exception_ptr failure_;
  bool stopped_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace swapdiff
