#include "definitions/phrase_bag.h"

#include <iterator>

namespace swapdiff {

PhraseBag::PhraseBag(const Document& document, ByteSpan bytes, std::string_view without) {
  // A long name is one thing to agree on, as a short one is.
  constexpr Letters longest_word = 8;
  Phrase last;
  bool skips_last = false;
  for_each_word_of_code(document, bytes, [&](ByteSpan word, SyntaxKind) {
    const std::string_view text = document.text().str(word);
    const Phrase alone = {hash_text(text), count_letters(text, longest_word)};
    const bool skips =
        alone.size > 0 && !without.empty() && find_whole(without, text) != without.npos;
    if (!std::exchange(skips_last, skips) && !skips && last.size + alone.size > 0) {
      phrases_.push_back({hash_text(text, last.hash), last.size + alone.size});
      size_ += phrases_.back().size;
    }
    last = alone;
  });
  std::ranges::sort(phrases_, {}, &Phrase::hash);
}

std::uint64_t PhraseBag::shared_with(const PhraseBag& other) const {
  std::uint64_t shared = 0;
  auto theirs = other.phrases_.begin();
  for (const Phrase& phrase : phrases_) {
    while (theirs != other.phrases_.end() && theirs->hash < phrase.hash) ++theirs;
    if (theirs != other.phrases_.end() && theirs->hash == phrase.hash) shared += (theirs++)->size;
  }
  return shared;
}

int PhraseBag::likeness_to(const PhraseBag& other) const {
  return static_cast<int>(200 * shared_with(other) /
                          std::max<std::uint64_t>(size_ + other.size_, 1));
}

PhraseBag PhraseBag::without(const PhraseBag& other) const {
  PhraseBag rest;
  std::ranges::set_difference(phrases_, other.phrases_, std::back_inserter(rest.phrases_), {},
                              &Phrase::hash, &Phrase::hash);
  for (const Phrase& phrase : rest.phrases_) rest.size_ += phrase.size;
  return rest;
}

}  // namespace swapdiff
