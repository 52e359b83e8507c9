#pragma once

#include <cstddef>
#include <functional>

namespace swapdiff {

/// Calls `work(0)` to `work(count - 1)` on up to `jobs` threads, the caller's among them. If any
/// call throws, the exception of the lowest index is rethrown, as it would be on one thread.
void parallel_for(unsigned jobs, std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace swapdiff
