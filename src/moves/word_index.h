#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "document/hash.h"
#include "moves/coverage.h"
#include "tuning.h"

namespace swapdiff {

/// One word of a chunk, or the chunk as a whole.
struct Term {
  TextHash hash = 0;
  std::uint16_t letters = 0;  ///< None for the term that stands for a whole line.
  std::uint16_t offset = 0;   ///< In units from the start of the chunk.

  [[nodiscard]] bool is_telling() const {
    return letters == 0 || letters >= tuning::shortest_telling_word;
  }
  [[nodiscard]] std::uint64_t bit() const { return std::uint64_t{1} << hash % 64; }
};

/// An entry of the index.
struct Posting : Term {
  std::uint32_t chunk = 0;
};

/// A changed line or phrase. There may be millions, so it is packed.
struct Chunk {
  Place place;
  const Term* first_term = nullptr;
  /// A Bloom filter of its words, with one bit for each.
  std::uint64_t bits = 0;
  Letters letters = 0;
  std::uint32_t term_count = 0;

  /// One for each word, and a last one for the whole chunk.
  [[nodiscard]] std::span<const Term> terms() const { return {first_term, term_count}; }
};

/// The changed chunks of one side of all files, and where each rare word is among them.
class WordIndex {
 public:
  WordIndex(const FileMatches& files, const std::vector<Coverage>& coverage, Side side,
            unsigned jobs);

  /// Call these once for both sides, in this order, before `find`. The second leaves out what the
  /// other side would never ask for.
  void count();
  void index(const WordIndex& other);

  [[nodiscard]] const std::vector<Chunk>& chunks() const { return chunks_; }
  /// One past the last file gives the number of all chunks.
  [[nodiscard]] std::size_t first_chunk_of(FileIndex file) const { return first_chunks_[file]; }
  [[nodiscard]] Place place_of(const Posting& posting) const {
    const Place start = chunks_[posting.chunk].place;
    return {start.file, start.at + posting.offset};
  }
  /// In order of place. Empty for a word that is not rare.
  [[nodiscard]] std::span<const Posting> find(TextHash hash) const;

 private:
  [[nodiscard]] std::uint8_t count_of(TextHash hash) const {
    return counts_[hash & (counts_.size() - 1)];
  }
  [[nodiscard]] std::size_t bucket_of(TextHash hash) const {
    return std::uint64_t{hash} * (bucket_starts_.size() - 1) >> 32;
  }

  std::vector<std::vector<Term>> terms_;   // By file.
  std::vector<std::size_t> first_chunks_;  // By file.
  std::vector<Chunk> chunks_;
  /// At least how often each hash occurs, up to 255. Most words are never or often on the other
  /// side, and this small table tells so without a search.
  std::vector<std::uint8_t> counts_;
  std::vector<Posting> by_hash_;
  std::vector<std::uint32_t> bucket_starts_;
};

}  // namespace swapdiff
