#include "moves/word_index.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "document/words.h"
#include "support/parallel.h"
#include "support/radix_sort.h"
#include "support/with_key.h"
#include "tuning.h"

namespace swapdiff {
namespace {

void add_postings(const Units& units, SymbolSpan span, std::vector<Posting>& postings) {
  const std::size_t first = postings.size();
  std::uint16_t words = 0;
  for_each_word(units.text().str(), units.bytes(span), [&](ByteSpan bytes) {
    const std::string_view word = units.text().str(bytes);
    const auto letters = static_cast<std::uint16_t>(
        is_name_or_number(word) ? count_letters(word, tuning::longest_word) : 0);
    if (letters > 0)
      postings.push_back(
          {hash_text(word), span.begin, letters, units.by_line() ? std::uint16_t{0} : words});
    return ++words < tuning::most_indexed_words;
  });
  if (postings.size() > first)
    postings.push_back({hash_text(trim(units.str(span)), 1), span.begin});
}

/// The chunks are not numbered yet, so `Posting::chunk` holds the position where each starts.
std::vector<Posting> postings_of_changes(const FileMatch& file, const Coverage& coverage,
                                         Side side) {
  std::vector<Posting> postings;
  const Units& units = file.units[side];
  for (Position at = 0; file.may_move && at < units.size();) {
    SymbolSpan span = only(at++);
    if (coverage.use(side, span.begin) != Use::changed) continue;
    while (!units.starts_line(at) && span.size() < tuning::words_in_phrase &&
           coverage.use(side, at) == Use::changed)
      span.end = ++at;
    add_postings(units, span, postings);
  }
  postings.shrink_to_fit();
  return postings;
}

}  // namespace

WordIndex::WordIndex(const FileMatches& files, const std::vector<Coverage>& coverage, Side side,
                     unsigned jobs)
    : postings_(files.size()) {
  std::vector<std::uint32_t> starts(files.size() + 1);
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    postings_[file] = postings_of_changes(files[file], coverage[file], side);
    starts[file + 1] =
        static_cast<std::uint32_t>(std::ranges::count(postings_[file], 0, &Posting::letters));
  });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  chunks_.resize(starts.back());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    std::uint32_t number = starts[file];
    const Posting* first = postings_[file].data();
    for (Posting& posting : postings_[file]) {
      Chunk& chunk = chunks_[number];
      chunk.place = {static_cast<FileIndex>(file), std::exchange(posting.chunk, number)};
      chunk.letters += posting.letters;
      chunk.bits |= posting.letters > 0 ? posting.bit() : 0;
      if (posting.letters > 0) continue;
      chunk.postings = {std::exchange(first, &posting + 1), &posting + 1};
      ++number;
    }
  });
  counts_.resize(std::bit_ceil(4 * chunks_.size() + 1024));
  for (const std::vector<Posting>& postings : postings_) {
    for (const Posting& posting : postings) {
      std::uint8_t& count = counts_[posting.hash & (counts_.size() - 1)];
      if (posting.is_telling() && count < UINT8_MAX) ++count;
    }
  }
}

void WordIndex::index(const WordIndex& other) {
  for (const std::vector<Posting>& postings : postings_) {
    std::ranges::copy_if(postings, std::back_inserter(by_hash_), [&](const Posting& posting) {
      return posting.is_telling() && count_of(posting.hash) < UINT8_MAX &&
             other.count_of(posting.hash) > 0;
    });
  }
  radix_sort(by_hash_, [](const Posting& posting) { return posting.hash; });
  bucket_starts_.resize(by_hash_.size() / 2 + 2);
  for (const Posting& posting : by_hash_) ++bucket_starts_[bucket_of(posting.hash) + 1];
  std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
}

std::span<const Posting> WordIndex::find(TextHash hash) const {
  if (count_of(hash) == 0 || count_of(hash) == UINT8_MAX) return {};
  const std::size_t bucket = bucket_of(hash);
  const std::uint32_t begin = bucket_starts_[bucket];
  const auto places = with_key(
      std::span(by_hash_).subspan(begin, bucket_starts_[bucket + 1] - begin), hash, &Posting::hash);
  return places.size() <= tuning::most_places_of_word ? places : std::span<const Posting>();
}

}  // namespace swapdiff
