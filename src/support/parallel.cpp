#include "support/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace swapdiff {

void parallel_for(unsigned jobs, std::size_t count, const std::function<void(std::size_t)>& work) {
  if (jobs <= 1 || count <= 1) {
    for (std::size_t index = 0; index < count; ++index) work(index);
    return;
  }
  std::atomic<std::size_t> next = 0;
  std::mutex failure_mutex;
  std::size_t failed_index = count;
  std::exception_ptr failure;
  // Threads that took very many small tasks one by one would spend their time on the counter.
  const std::size_t batch = 1 + count / (std::size_t{1024} * jobs);
  const auto drain = [&] {
    std::size_t index = 0;
    try {
      while ((index = next.fetch_add(batch)) < count) {
        for (const std::size_t end = std::min(index + batch, count); index < end; ++index)
          work(index);
      }
    } catch (...) {
      next = count;
      const std::lock_guard lock(failure_mutex);
      if (index < failed_index) {
        failed_index = index;
        failure = std::current_exception();
      }
    }
  };
  std::vector<std::thread> threads;
  try {
    while (threads.size() + 1 < std::min<std::size_t>(jobs, count)) threads.emplace_back(drain);
  } catch (const std::system_error&) {
    // A limit on threads or memory only makes the work slower.
  }
  drain();
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace swapdiff
