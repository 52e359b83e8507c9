#pragma once

#include <optional>
#include <span>
#include <vector>

#include "moves/alignment.h"
#include "text/hash.h"

namespace swapdiff {

/// A place from which a block may be looked for: one free line, or a few free words.
struct Seed {
  TextHash hash = 0;
  FileIndex file = 0;
  Position at = 0;
};

/// Nothing where the tokens are not free, or say too little.
[[nodiscard]] std::optional<Seed> seed_at(const Alignments& files, FileIndex file, Side side,
                                          Position at);

/// The seeds of all old texts.
class SeedIndex {
 public:
  explicit SeedIndex(const Alignments& files);

  [[nodiscard]] bool empty() const { return seeds_.empty(); }

  /// Seeds with the same hash. Of many, only the few nearest in the order of files and positions,
  /// which keeps the search linear however often a line repeats.
  [[nodiscard]] std::span<const Seed> matches(const Seed& wanted) const;

 private:
  [[nodiscard]] std::size_t bucket_of(TextHash hash) const {
    return std::uint64_t{hash} * (bucket_starts_.size() - 1) >> 32;
  }

  std::vector<Seed> seeds_;
  std::vector<std::uint32_t> bucket_starts_;
};

}  // namespace swapdiff
