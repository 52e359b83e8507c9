#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace swapdiff::distance {

/// The states of a dynamic program after one step: rows of counters, each at its least cost.
template <class Counter>
class StateLayer {
 public:
  using Row = std::span<const Counter>;

  /// Empties it, and makes room for `capacity` rows of `width` counters.
  void reset(std::size_t width, std::size_t capacity) {
    width_ = width;
    cells_.clear();
    cells_.reserve(std::bit_ceil(capacity * width));  // Growing later would hold two copies.
    costs_.clear();
    origins_.clear();
    slots_.assign(std::bit_ceil(2 * capacity), vacant);
  }

  /// Adds a state, or lowers its cost. `origin` is kept with the least cost.
  void offer(Row counters, std::int64_t cost, std::uint32_t origin) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = hash(counters) & mask;
    for (; slots_[slot] != vacant; slot = (slot + 1) & mask) {
      const std::uint32_t state = slots_[slot];
      if (!std::equal(counters.begin(), counters.end(), row(state).begin())) continue;
      if (cost < costs_[state]) {
        costs_[state] = cost;
        origins_[state] = origin;
      }
      return;
    }
    slots_[slot] = size();
    cells_.insert(cells_.end(), counters.begin(), counters.end());
    costs_.push_back(cost);
    origins_.push_back(origin);
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(costs_.size()); }
  [[nodiscard]] Row row(std::uint32_t state) const {
    return {cells_.data() + state * width_, width_};
  }
  [[nodiscard]] std::int64_t cost(std::uint32_t state) const { return costs_[state]; }
  [[nodiscard]] const std::vector<std::int64_t>& costs() const { return costs_; }
  [[nodiscard]] const std::vector<std::uint32_t>& origins() const { return origins_; }

 private:
  static constexpr std::uint32_t vacant = ~std::uint32_t{0};

  static std::size_t hash(Row counters) {
    return XXH3_64bits(counters.data(), counters.size_bytes());
  }

  std::size_t width_ = 0;
  std::vector<Counter> cells_;
  std::vector<std::int64_t> costs_;
  std::vector<std::uint32_t> origins_;
  std::vector<std::uint32_t> slots_;
};

}  // namespace swapdiff::distance
