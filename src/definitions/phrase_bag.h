#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "document/document.h"
#include "document/hash.h"
#include "document/words.h"

namespace swapdiff {

/// The pairs of neighbouring words in some code, in no order and without its comments. It tells how
/// much two bodies share where they are too small or too reworked for a move.
class PhraseBag {
 public:
  PhraseBag() = default;
  /// It leaves out the phrases that hold a word of `without`.
  PhraseBag(const Document& document, ByteSpan bytes, std::string_view without = {});

  /// Of all its phrases, in letters and marks.
  [[nodiscard]] std::uint64_t size() const { return size_; }
  [[nodiscard]] std::uint64_t shared_with(const PhraseBag& other) const;
  /// From 0 to 100.
  [[nodiscard]] int likeness_to(const PhraseBag& other) const;
  [[nodiscard]] PhraseBag without(const PhraseBag& other) const;

 private:
  struct Phrase {
    TextHash hash = 0;
    std::uint32_t size = 0;
  };

  std::vector<Phrase> phrases_;  // By hash.
  std::uint64_t size_ = 0;
};

/// Calls `visit(bytes, kind)` for each word outside comments.
template <class Visit>
void for_each_word_of_code(const Document& document, ByteSpan bytes, const Visit& visit) {
  for (ByteOffset at = bytes.begin; at < bytes.end;) {
    const SyntaxSpan& span = document.span_at(at);
    const ByteSpan part = {at, std::min(span.bytes.end, bytes.end)};
    if (span.kind != SyntaxKind::comment) {
      for_each_word(document.text().str(), part, [&](ByteSpan word) {
        visit(word, span.kind);
        return true;
      });
    }
    at = part.end;
  }
}

}  // namespace swapdiff
