#include "moves/catalogue.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "support/parallel.h"
#include "support/radix_sort.h"
#include "support/with_key.h"
#include "text/words.h"

namespace swapdiff {
namespace {

constexpr Position words_in_phrase = 8;
constexpr std::uint16_t most_words_in_line = 64;
constexpr Letters longest_word = 200;

void add_terms(const Tokens& tokens, SymbolSpan span, std::vector<Term>& terms) {
  const ByteSpan bytes = tokens.bytes(span);
  const std::string_view text = tokens.text().str({0, bytes.end});
  const std::size_t first = terms.size();
  std::uint16_t words = 0;
  for (ByteOffset at = bytes.begin; at < bytes.end && words < most_words_in_line;) {
    if (is_space(text[at])) {
      ++at;
      continue;
    }
    const ByteOffset begin = std::exchange(at, end_of_word(text, at));
    const std::string_view word = text.substr(begin, at - begin);
    const bool is_mark =
        word.size() == 1 && is_ascii(word[0]) && !is_ascii_letter_or_digit(word[0]);
    const auto letters =
        static_cast<std::uint16_t>(is_mark ? 0 : count_letters(word, longest_word));
    if (letters > 0)
      terms.push_back(
          {hash_text(word), span.begin, letters, tokens.by_line() ? std::uint16_t{0} : words});
    ++words;
  }
  if (terms.size() > first) terms.push_back({hash_text(trim(tokens.str(span)), 1), span.begin});
}

/// For now each has the position of its passage in place of that one's number.
std::vector<Term> terms_of_changes(const Alignment& file, const Claims& claims, Side side) {
  std::vector<Term> terms;
  const Tokens& tokens = file.tokens[side];
  for (Position at = 0; file.may_move && at < tokens.size();) {
    SymbolSpan span = only(at++);
    if (claims.use(side, span.begin) != Use::changed) continue;
    while (!tokens.starts_line(at) && span.size() < words_in_phrase &&
           claims.use(side, at) == Use::changed)
      span.end = ++at;
    add_terms(tokens, span, terms);
  }
  terms.shrink_to_fit();
  return terms;
}

}  // namespace

Catalogue::Catalogue(const Alignments& files, const std::vector<Claims>& claims, Side side,
                     unsigned jobs)
    : terms_(files.size()) {
  std::vector<std::uint32_t> starts(files.size() + 1);
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    terms_[file] = terms_of_changes(files[file], claims[file], side);
    starts[file + 1] =
        static_cast<std::uint32_t>(std::ranges::count(terms_[file], 0, &Term::letters));
  });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  passages_.resize(starts.back());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    std::uint32_t number = starts[file];
    const Term* first = terms_[file].data();
    for (Term& term : terms_[file]) {
      ChangedPassage& passage = passages_[number];
      passage.place = {static_cast<FileIndex>(file), std::exchange(term.passage, number)};
      passage.letters += term.letters;
      passage.bits |= term.letters > 0 ? term.bit() : 0;
      if (term.letters > 0) continue;
      passage.terms = {std::exchange(first, &term + 1), &term + 1};
      ++number;
    }
  });
  counts_.resize(std::bit_ceil(4 * passages_.size() + 1024));
  for (const std::vector<Term>& terms : terms_) {
    for (const Term& term : terms) {
      std::uint8_t& count = counts_[term.hash & (counts_.size() - 1)];
      if (term.is_telling() && count < UINT8_MAX) ++count;
    }
  }
}

void Catalogue::index(const Catalogue& other) {
  for (const std::vector<Term>& terms : terms_) {
    std::ranges::copy_if(terms, std::back_inserter(by_hash_), [&](const Term& term) {
      return term.is_telling() && count_of(term.hash) < UINT8_MAX && other.count_of(term.hash) > 0;
    });
  }
  radix_sort(by_hash_, [](const Term& term) { return term.hash; });
  bucket_starts_.resize(by_hash_.size() / 2 + 2);
  for (const Term& term : by_hash_) ++bucket_starts_[bucket_of(term.hash) + 1];
  std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
}

std::span<const Term> Catalogue::find(TextHash hash) const {
  if (count_of(hash) == 0 || count_of(hash) == UINT8_MAX) return {};
  const std::size_t bucket = bucket_of(hash);
  const std::uint32_t begin = bucket_starts_[bucket];
  const auto places = with_key(
      std::span(by_hash_).subspan(begin, bucket_starts_[bucket + 1] - begin), hash, &Term::hash);
  return places.size() <= most_places ? places : std::span<const Term>();
}

}  // namespace swapdiff
