#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace swapdiff::distance {

/// Counters with prefix sums, both in logarithmic time.
class Fenwick {
 public:
  explicit Fenwick(std::size_t size) : tree_(size + 1) {}

  void add(std::size_t at, std::uint32_t amount) {
    for (++at; at < tree_.size(); at += at & -at) tree_[at] += amount;
  }

  void move(std::size_t from, std::size_t to) {
    add(from, -1U);
    add(to, 1);
  }

  /// The sum of the counters from `begin` up to `end`. It is 0 where they are in the wrong order.
  [[nodiscard]] std::uint32_t between(std::size_t begin, std::size_t end) const {
    return begin < end ? before(end) - before(begin) : 0;
  }

  /// The sum of the counters before `end`.
  [[nodiscard]] std::uint32_t before(std::size_t end) const {
    std::uint32_t sum = 0;
    for (; end > 0; end &= end - 1) sum += tree_[end];
    return sum;
  }

 private:
  std::vector<std::uint32_t> tree_;
};

}  // namespace swapdiff::distance
