#pragma once

#include <algorithm>
#include <cstdint>

namespace swapdiff::distance {

/// What is left of a work budget.
class Work {
 public:
  explicit Work(std::uint64_t steps) : left_(steps) {}

  /// Takes the steps and returns true, or takes all that is left and returns false.
  bool spend(std::uint64_t steps) {
    const bool enough = steps <= left_;
    left_ -= std::min(steps, left_);
    return enough;
  }

  [[nodiscard]] std::uint64_t left() const { return left_; }

 private:
  std::uint64_t left_;
};

}  // namespace swapdiff::distance
