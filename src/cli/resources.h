#pragma once

namespace swapdiff {

/// How many threads to use where the user asked for `requested`, or with 0, left it open. It is
/// fewer where their stacks and heaps would crowd a limited address space.
[[nodiscard]] unsigned usable_jobs(unsigned requested);

/// Sets up the C library's allocator. Call it before any thread starts.
void tune_allocator();

}  // namespace swapdiff
