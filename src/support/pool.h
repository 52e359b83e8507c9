#pragma once

#include <memory>
#include <mutex>
#include <vector>

namespace swapdiff {

/// Idle things that are costly to make and serve one thread at a time.
template <typename Handle>
class Pool {
 public:
  /// Returns a null handle if there is none.
  [[nodiscard]] Handle take() {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) return {};
    Handle handle = std::move(idle_.back());
    idle_.pop_back();
    return handle;
  }

  void give(Handle handle) {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(handle));
  }

 private:
  std::mutex mutex_;
  std::vector<Handle> idle_;
};

}  // namespace swapdiff
