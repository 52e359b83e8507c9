#include "distance/crossings.h"

#include <algorithm>
#include <cstddef>

namespace swapdiff::distance {
namespace {

struct Run {
  Position start;
  std::uint32_t size;
};

/// Merges two sorted lists of runs, and returns the crossings between them.
std::uint64_t merge(const Run* left, const Run* middle, const Run* end, Run* out) {
  std::uint64_t crossings = 0;
  std::uint64_t passed = 0;  // Symbols of the right list that come before the next left run.
  const Run* right = middle;
  while (left != middle && right != end) {
    const bool right_first = right->start < left->start;
    const Run next = *(right_first ? right : left);
    *out++ = next;
    crossings += right_first ? 0 : passed * next.size;
    passed += right_first ? next.size : 0;
    right += right_first;
    left += !right_first;
  }
  for (; left != middle; ++left) {
    crossings += passed * left->size;
    *out++ = *left;
  }
  std::copy(right, end, out);
  return crossings;
}

}  // namespace

std::uint64_t count_crossings(std::span<const Position> matching) {
  std::vector<Run> runs;
  std::vector<std::size_t> sorted_starts;  // Where each ascending stretch of runs begins.
  Position next = unmatched;
  for (const Position target : matching) {
    if (target == unmatched) continue;
    if (target == next) {
      ++runs.back().size;
    } else {
      if (target < next) sorted_starts.push_back(runs.size());
      runs.push_back({target, 1});
    }
    next = target + 1;
  }

  std::uint64_t crossings = 0;
  std::vector<Run> merged(sorted_starts.size() > 1 ? runs.size() : 0);
  while (sorted_starts.size() > 1) {
    const std::size_t count = sorted_starts.size();
    const auto start = [&](std::size_t list) {
      return runs.data() + (list < count ? sorted_starts[list] : runs.size());
    };
    for (std::size_t list = 0; list < count; list += 2) {
      crossings +=
          merge(start(list), start(list + 1), start(list + 2), &merged[sorted_starts[list]]);
      sorted_starts[list / 2] = sorted_starts[list];
    }
    sorted_starts.resize((count + 1) / 2);
    runs.swap(merged);
  }
  return crossings;
}

}  // namespace swapdiff::distance
