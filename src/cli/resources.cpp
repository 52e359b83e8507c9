#include "cli/resources.h"

#include <sched.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace swapdiff {
namespace {

constexpr unsigned max_default_jobs = 16;
constexpr unsigned max_jobs = 256;
constexpr std::uint64_t address_space_per_job = std::uint64_t{512} << 20;

unsigned usable_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return static_cast<unsigned>(CPU_COUNT(&allowed));
  }
#endif
  return std::thread::hardware_concurrency();
}

std::optional<std::uint64_t> address_space_limit() {
  rlimit limit{};
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur;
}

}  // namespace

unsigned usable_jobs(unsigned requested) {
  std::uint64_t jobs = requested != 0 ? requested : std::min(usable_cores(), max_default_jobs);
  if (const auto limit = address_space_limit()) {
    jobs = std::min(jobs, *limit / address_space_per_job);
  }
  return static_cast<unsigned>(std::clamp<std::uint64_t>(jobs, 1, max_jobs));
}

void tune_allocator() {
#ifdef __GLIBC__
  // Each commit of a log would otherwise return its memory to the kernel and fault it in again.
  mallopt(M_MMAP_THRESHOLD, 512 << 10);
  mallopt(M_TRIM_THRESHOLD, 16 << 20);
  mallopt(M_TOP_PAD, 4 << 20);
#endif
}

}  // namespace swapdiff
