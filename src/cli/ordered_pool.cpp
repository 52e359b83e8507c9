#include "cli/ordered_pool.h"

#include <system_error>
#include <utility>

namespace swapdiff {
namespace {

// Enough to keep the other threads busy while one works through a large task.
constexpr std::size_t pending_per_job = 128;
constexpr std::size_t max_held_bytes = std::size_t{16} << 20;
constexpr std::size_t max_input_bytes = std::size_t{16} << 20;

/// Unwinds a task whose output nobody wants any more.
struct Abandoned {};

void run_into(const OrderedPool::Task& task, Output::Sink sink) {
  Output out(std::move(sink));
  task(out);
  out.flush();
}

}  // namespace

OrderedPool::OrderedPool(unsigned jobs, Output::Sink sink)
    : sink_(std::move(sink)), max_pending_(jobs * pending_per_job) {
  if (jobs <= 1) return;
  threads_.reserve(jobs);
  try {
    while (threads_.size() < jobs) threads_.emplace_back([this] { work(); });
  } catch (const std::system_error&) {
    // Fewer threads will do, and so will none.
  }
}

OrderedPool::~OrderedPool() {
  {
    const Lock lock(mutex_);
    stop();
  }
  for (std::thread& thread : threads_) thread.join();
}

void OrderedPool::submit(Task task, std::size_t input_size) {
  if (threads_.empty()) return run_into(task, sink_);
  Lock lock(mutex_);
  if (slots_.size() >= max_pending_) {
    room_made_.wait(lock, [this] { return stopped_ || slots_.size() <= max_pending_ * 3 / 4; });
  }
  room_made_.wait(lock, [this] { return stopped_ || input_bytes_ < max_input_bytes; });
  if (failure_) std::rethrow_exception(failure_);
  slots_.push_back({std::move(task), input_size, {}, {}});
  input_bytes_ += input_size;
  task_ready_.notify_one();
}

void OrderedPool::finish() {
  Lock lock(mutex_);
  room_made_.wait(lock, [this] { return stopped_ || slots_.empty(); });
  if (failure_) std::rethrow_exception(failure_);
}

void OrderedPool::work() {
  Lock lock(mutex_);
  while (true) {
    task_ready_.wait(lock, [this] { return stopped_ || started_ < slots_.size(); });
    if (stopped_) return;
    Slot& slot = slots_[started_++];
    lock.unlock();
    run(slot);
    lock.lock();
    slot.done = true;
    if (&slot == &slots_.front()) retire_finished(lock);
  }
}

void OrderedPool::run(Slot& slot) {
  try {
    run_into(std::exchange(slot.task, nullptr), [&](std::string_view text) { accept(slot, text); });
  } catch (...) {
    slot.failure = std::current_exception();
  }
}

void OrderedPool::accept(Slot& slot, std::string_view text) {
  Lock lock(mutex_);
  const auto has_turn = [&] { return &slot == &slots_.front(); };
  turn_changed_.wait(lock, [&] { return stopped_ || has_turn() || held_bytes_ < max_held_bytes; });
  if (stopped_) throw Abandoned();
  if (has_turn()) {
    release_held(slot, lock);
    sink_(text);
  } else {
    slot.held += text;
    held_bytes_ += text.size();
  }
}

/// Leaves the mutex unlocked, so that a slow reader does not keep other threads from their work.
void OrderedPool::release_held(Slot& slot, Lock& lock) {
  const std::string text = std::exchange(slot.held, {});
  held_bytes_ -= text.size();
  lock.unlock();
  if (!text.empty()) sink_(text);
}

void OrderedPool::retire_finished(Lock& lock) {
  while (!stopped_ && !slots_.empty() && slots_.front().done) {
    Slot& slot = slots_.front();
    try {
      release_held(slot, lock);
    } catch (...) {
      slot.failure = std::current_exception();
    }
    lock.lock();
    if (slot.failure) {
      failure_ = slot.failure;
      return stop();
    }
    const bool was_full = input_bytes_ >= max_input_bytes;
    input_bytes_ -= slot.input_size;
    slots_.pop_front();
    --started_;
    if (was_full || slots_.empty() || slots_.size() == max_pending_ * 3 / 4)
      room_made_.notify_one();
  }
  turn_changed_.notify_all();
}

void OrderedPool::stop() {
  stopped_ = true;
  task_ready_.notify_all();
  turn_changed_.notify_all();
  room_made_.notify_all();
}

}  // namespace swapdiff
