#include "distance/truth.h"

#include <deque>
#include <limits>

#include "distance/plain_dp.h"

namespace swapdiff::test {

std::map<Sequence, std::uint64_t> distances_from(const Sequence& start, Symbol alphabet,
                                                 std::size_t longest) {
  std::map<Sequence, std::uint64_t> distances{{start, 0}};
  for (std::deque<Sequence> queue{start}; !queue.empty(); queue.pop_front()) {
    const Sequence& sequence = queue.front();
    const std::uint64_t distance = distances.at(sequence) + 1;
    const auto reach = [&](const Sequence& next) {
      if (distances.emplace(next, distance).second) queue.push_back(next);
    };
    for (Position at = 0; at + 1 < sequence.size(); ++at) {
      Sequence next = sequence;
      std::swap(next[at], next[at + 1]);
      reach(next);
    }
    for (Position at = 0; sequence.size() < longest && at <= sequence.size(); ++at) {
      Sequence next = sequence;
      next.insert(next.begin() + at, 0);
      for (; next[at] < alphabet; ++next[at]) reach(next);
    }
  }
  return distances;
}

std::uint64_t crossings_by_pairs(std::span<const Position> matching) {
  std::uint64_t count = 0;
  for (std::size_t right = 0; right < matching.size(); ++right) {
    for (std::size_t left = 0; left < right; ++left) count += matching[left] > matching[right];
  }
  return count;
}

std::uint64_t fewest_swaps(const Case& problem) {
  distance::Work work(std::numeric_limits<std::uint64_t>::max());
  return crossings_by_pairs(
      distance::plain_dp(distance::Instance(problem.shorter, problem.longer), work).value());
}

testing::AssertionResult is_matching(const Case& problem, std::span<const Position> matching) {
  if (matching.size() != problem.shorter.size()) return testing::AssertionFailure() << "bad size";
  std::vector<bool> used(problem.longer.size());
  for (Position source = 0; source < matching.size(); ++source) {
    const Position target = matching[source];
    if (target >= used.size() || used[target] ||
        problem.longer[target] != problem.shorter[source]) {
      return testing::AssertionFailure() << source << " cannot go to " << target;
    }
    used[target] = true;
  }
  return testing::AssertionSuccess();
}

}  // namespace swapdiff::test
