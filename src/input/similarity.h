#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace swapdiff {

/// A share of content, in git's unit, so that ties and thresholds fall as they do there.
using Similarity = std::uint32_t;
inline constexpr Similarity full_similarity = 60000;

/// How many of a file's bytes lie in chunks of each hash value. A chunk ends with a line, or after
/// 64 bytes.
class ChunkCounts {
 public:
  /// In text, the CR of a CRLF does not count.
  ChunkCounts(std::string_view content, bool is_text);

  /// The bytes that two files have in common, in any order.
  [[nodiscard]] std::uint64_t shared_bytes(const ChunkCounts& other) const;

 private:
  struct Count {
    std::uint32_t hash;
    std::uint32_t bytes;
  };

  std::vector<Count> counts_;  ///< In order of hash.
};

}  // namespace swapdiff
