#include "input/similarity.h"

#include <algorithm>
#include <bit>

#include "config/git_version.h"

namespace swapdiff {

// Chunks whose hashes collide count as equal, so only git's own function and modulus give git's
// percentages.
ChunkCounts::ChunkCounts(std::string_view content, bool is_text) {
  constexpr std::uint32_t longest_chunk = 64;
  const auto hash_of = [](std::uint64_t state) {
    return (static_cast<std::uint32_t>(state) + static_cast<std::uint32_t>(state >> 32) * 97) %
           107927;
  };
  std::uint64_t state = 0;
  std::uint32_t size = 0;
  for (std::size_t at = 0; at < content.size(); ++at) {
    const auto byte = static_cast<unsigned char>(content[at]);
    if (byte == '\r' && is_text && content.substr(at + 1, 1) == "\n") continue;
    state = std::rotl(state, 7);
    const std::uint32_t low = static_cast<std::uint32_t>(state) + byte;
    const auto high = static_cast<std::uint32_t>(state >> 32);
    state = std::uint64_t{high} << 32 | low;
    if (++size == longest_chunk || byte == '\n') {
      counts_.push_back({hash_of(state), size});
      state = 0;
      size = 0;
    }
  }
  if (size > 0 && git_is_at_least(44)) counts_.push_back({hash_of(state), size});
  std::sort(counts_.begin(), counts_.end(), [](Count a, Count b) { return a.hash < b.hash; });
  std::size_t kept = 0;
  for (const Count count : counts_) {
    if (kept > 0 && counts_[kept - 1].hash == count.hash) {
      counts_[kept - 1].bytes += count.bytes;
    } else {
      counts_[kept++] = count;
    }
  }
  counts_.resize(kept);
}

std::uint64_t ChunkCounts::shared_bytes(const ChunkCounts& other) const {
  std::uint64_t shared = 0;
  auto mine = counts_.begin();
  auto theirs = other.counts_.begin();
  while (mine != counts_.end() && theirs != other.counts_.end()) {
    const Count a = *mine;
    const Count b = *theirs;
    shared += a.hash == b.hash ? std::min(a.bytes, b.bytes) : 0;
    mine += static_cast<int>(a.hash <= b.hash);
    theirs += static_cast<int>(b.hash <= a.hash);
  }
  return shared;
}

}  // namespace swapdiff
