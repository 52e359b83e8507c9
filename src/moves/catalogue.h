#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "moves/claims.h"
#include "text/hash.h"

namespace swapdiff {

/// A word of a passage, or the passage as a whole.
struct Term {
  static constexpr Letters shortest_telling_word = 3;

  TextHash hash = 0;
  std::uint32_t passage = 0;
  std::uint16_t letters = 0;  ///< None for the term that stands for a whole line.
  std::uint16_t offset = 0;   ///< In tokens from the start of the passage.

  [[nodiscard]] bool is_telling() const { return letters == 0 || letters >= shortest_telling_word; }
  [[nodiscard]] std::uint64_t bit() const { return std::uint64_t{1} << hash % 64; }
};

/// A changed line or phrase.
struct ChangedPassage {
  Place place;
  /// The last of them stands for the whole.
  std::span<const Term> terms;
  Letters letters = 0;
  /// The bits of its words.
  std::uint64_t bits = 0;
};

/// The changed passages of one side of all files, and where each rare word is among them.
class Catalogue {
 public:
  /// A word with more places than this tells nothing about any one of them.
  static constexpr std::size_t most_places = 64;

  Catalogue(const Alignments& files, const std::vector<Claims>& claims, Side side, unsigned jobs);

  /// Call it once before `find`. It leaves out what the other side would never ask for.
  void index(const Catalogue& other);

  [[nodiscard]] const std::vector<ChangedPassage>& passages() const { return passages_; }
  [[nodiscard]] Place place_of(const Term& term) const {
    const Place start = passages_[term.passage].place;
    return {start.file, start.at + term.offset};
  }
  /// In order of place. Empty for a word that is not rare.
  [[nodiscard]] std::span<const Term> find(TextHash hash) const;

 private:
  [[nodiscard]] std::uint8_t count_of(TextHash hash) const {
    return counts_[hash & (counts_.size() - 1)];
  }
  [[nodiscard]] std::size_t bucket_of(TextHash hash) const {
    return std::uint64_t{hash} * (bucket_starts_.size() - 1) >> 32;
  }

  std::vector<std::vector<Term>> terms_;  // By file.
  std::vector<ChangedPassage> passages_;
  /// At least how often each hash occurs, up to 255. Most words are never or often on the other
  /// side, and this small table tells so without a search.
  std::vector<std::uint8_t> counts_;
  std::vector<Term> by_hash_;
  std::vector<std::uint32_t> bucket_starts_;
};

}  // namespace swapdiff
