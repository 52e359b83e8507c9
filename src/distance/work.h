#pragma once

#include <algorithm>
#include <cstdint>

namespace swapdiff::distance {

/// No table grows past this, whatever the budget. The default budget ends long before.
constexpr std::uint64_t max_table_bytes = std::uint64_t{1} << 30;

/// What is left of a work budget, and what it was used for.
class Work {
 public:
  explicit Work(std::uint64_t steps) : left_(steps) {}
  /// Borrows at most `steps` from `lender`, and gives back the rest at its end.
  Work(Work& lender, std::uint64_t steps) : left_(std::min(steps, lender.left_)), lender_(&lender) {
    lender.left_ -= left_;
  }
  Work(const Work&) = delete;
  Work& operator=(const Work&) = delete;
  ~Work() {
    if (lender_ == nullptr) return;
    lender_->left_ += left_;
    lender_->states_ += states_;
  }

  /// Borrows one of so many equal parts of what is left.
  [[nodiscard]] Work share(std::uint64_t parts) { return {*this, left_ / parts}; }

  /// Pays ahead. Returns false, and takes nothing, if there is not enough.
  [[nodiscard]] bool spend(std::uint64_t steps) {
    if (steps > left_) return false;
    left_ -= steps;
    return true;
  }
  /// Pays for what is already done. Returns false if that ended the budget.
  bool settle(std::uint64_t steps) {
    left_ -= std::min(steps, left_);
    return left_ > 0;
  }
  void count_states(std::uint64_t states) { states_ += states; }

  [[nodiscard]] std::uint64_t left() const { return left_; }
  /// The states that dynamic programs have visited.
  [[nodiscard]] std::uint64_t states() const { return states_; }

 private:
  std::uint64_t left_;
  std::uint64_t states_ = 0;
  Work* lender_ = nullptr;
};

}  // namespace swapdiff::distance
