#include "moves/seed_index.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "support/radix_sort.h"

namespace swapdiff {

std::optional<Seed> seed_at(const Alignments& files, FileIndex file, Side side, Position at) {
  constexpr Position words_in_seed = 3;
  constexpr Letters least_letters_in_words = 6;
  if (!files[file].may_move) return std::nullopt;
  const Tokens& tokens = files[file].tokens[side];
  const SymbolSpan span = {at, at + (tokens.by_line() ? 1 : words_in_seed)};
  for (Position each = span.begin; each < span.end; ++each) {
    if (!files[file].pairing.is_free(side, each)) return std::nullopt;
  }
  const Letters least = tokens.by_line() ? 1 : least_letters_in_words;
  if (tokens.letters(span, least) < least) return std::nullopt;
  TextHash hash = 0;
  for (Position each = span.begin; each < span.end; ++each) {
    hash = hash_text(tokens.bare(each), hash);
  }
  return Seed{hash, file, at};
}

SeedIndex::SeedIndex(const Alignments& files) {
  for (FileIndex file = 0; file < files.size(); ++file) {
    for (Position at = 0; at < files[file].pairing.size(Side::old_side); ++at) {
      if (!files[file].pairing.is_free(Side::old_side, at)) continue;
      if (const auto seed = seed_at(files, file, Side::old_side, at)) seeds_.push_back(*seed);
    }
  }
  radix_sort(seeds_, [](const Seed& seed) { return seed.hash; });
  bucket_starts_.resize(seeds_.size() + 2);
  for (const Seed& seed : seeds_) ++bucket_starts_[bucket_of(seed.hash) + 1];
  std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
}

std::span<const Seed> SeedIndex::matches(const Seed& wanted) const {
  constexpr std::ptrdiff_t most = 8;
  const std::size_t bucket = bucket_of(wanted.hash);
  const auto [first, last] = std::equal_range(
      seeds_.begin() + bucket_starts_[bucket], seeds_.begin() + bucket_starts_[bucket + 1], wanted,
      [](const Seed& one, const Seed& other) { return one.hash < other.hash; });
  if (last - first <= most) return {first, last};
  const std::ptrdiff_t nearest =
      std::lower_bound(first, last, wanted,
                       [](const Seed& one, const Seed& other) {
                         return std::pair(one.file, one.at) < std::pair(other.file, other.at);
                       }) -
      first;
  const auto begin = first + std::clamp<std::ptrdiff_t>(nearest - most / 2, 0, last - first - most);
  return {begin, begin + most};
}

}  // namespace swapdiff
