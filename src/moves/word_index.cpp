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

/// Returns false if the span has no words.
bool add_terms(const Units& units, SymbolSpan span, std::vector<Term>& terms) {
  const std::string_view text = units.text().str();
  const std::size_t first = terms.size();
  std::uint16_t words = 0;
  for_each_word(text, units.bytes(span), [&](ByteSpan word) {
    const auto letters =
        static_cast<std::uint16_t>(letters_in_word(text, word, tuning::longest_word));
    if (letters > 0)
      terms.push_back(
          {hash_text(units.text().str(word)), letters, units.by_line() ? std::uint16_t{0} : words});
    return ++words < tuning::most_indexed_words;
  });
  if (terms.size() == first) return false;
  terms.push_back({hash_text(trim(units.str(span)), 1)});
  return true;
}

/// Returns the position at which each chunk starts.
std::vector<Position> add_terms_of_changes(const FileMatch& file, const Coverage& coverage,
                                           Side side, std::vector<Term>& terms) {
  std::vector<Position> starts;
  const Units& units = file.units[side];
  for (Position at = 0; file.may_move && at < units.size();) {
    SymbolSpan span = only(at++);
    if (coverage.use(side, span.begin) != Use::changed) continue;
    while (!units.starts_line(at) && span.size() < tuning::words_in_phrase &&
           coverage.use(side, at) == Use::changed)
      span.end = ++at;
    if (add_terms(units, span, terms)) starts.push_back(span.begin);
  }
  terms.shrink_to_fit();
  return starts;
}

}  // namespace

WordIndex::WordIndex(const FileMatches& files, const std::vector<Coverage>& coverage, Side side,
                     unsigned jobs)
    : terms_(files.size()), first_chunks_(files.size() + 1) {
  std::vector<std::vector<Position>> starts(files.size());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    starts[file] = add_terms_of_changes(files[file], coverage[file], side, terms_[file]);
    first_chunks_[file + 1] = starts[file].size();
  });
  std::partial_sum(first_chunks_.begin(), first_chunks_.end(), first_chunks_.begin());
  chunks_.resize(first_chunks_.back());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    const Term* term = terms_[file].data();
    for (std::size_t number = first_chunks_[file]; const Position start : starts[file]) {
      Chunk& chunk = chunks_[number++] = {{static_cast<FileIndex>(file), start}, term};
      for (; term->letters > 0; ++term) {
        chunk.letters += term->letters;
        chunk.bits |= term->bit();
      }
      chunk.term_count = static_cast<std::uint32_t>(++term - chunk.first_term);
    }
  });
}

void WordIndex::count() {
  counts_.resize(std::bit_ceil(4 * chunks_.size() + 1024));
  for (const std::vector<Term>& terms : terms_) {
    for (const Term& term : terms) {
      std::uint8_t& count = counts_[term.hash & (counts_.size() - 1)];
      count += static_cast<std::uint8_t>(term.is_telling() && count < UINT8_MAX);
    }
  }
}

void WordIndex::index(const WordIndex& other) {
  for (std::uint32_t chunk = 0; chunk < chunks_.size(); ++chunk) {
    for (const Term& term : chunks_[chunk].terms()) {
      if (term.is_telling() && other.count_of(term.hash) > 0 && count_of(term.hash) < UINT8_MAX)
        by_hash_.push_back({term, chunk});
    }
  }
  radix_sort(by_hash_, [](const Posting& posting) { return posting.hash; });
  // A word with too many places tells nothing.
  auto kept = by_hash_.begin();
  for (auto first = kept, end = kept; first != by_hash_.end(); first = end) {
    while (end != by_hash_.end() && end->hash == first->hash) ++end;
    if (end - first <= tuning::most_places_of_word) kept = std::move(first, end, kept);
  }
  by_hash_.erase(kept, by_hash_.end());
  by_hash_.shrink_to_fit();
  bucket_starts_.resize(by_hash_.size() / 2 + 2);
  for (const Posting& posting : by_hash_) ++bucket_starts_[bucket_of(posting.hash) + 1];
  std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
}

std::span<const Posting> WordIndex::find(TextHash hash) const {
  if (count_of(hash) == 0 || count_of(hash) == UINT8_MAX) return {};
  const std::size_t bucket = bucket_of(hash);
  const std::uint32_t begin = bucket_starts_[bucket];
  return with_key(std::span(by_hash_).subspan(begin, bucket_starts_[bucket + 1] - begin), hash,
                  &Posting::hash);
}

}  // namespace swapdiff
