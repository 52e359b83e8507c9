#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <string_view>
#include <vector>

#include "document/characters.h"
#include "document/words.h"
#include "swapdiff/symbols.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// The units of a comparison: some lines of a text, cut into lines or words. It ties their
/// positions back to the text, which must outlive it.
class Units {
 public:
  Units() = default;
  /// By word it stops after `most` words.
  Units(const Text& text, LineSpan lines, Unit unit,
        std::size_t most = std::numeric_limits<std::size_t>::max());

  [[nodiscard]] bool has_text() const { return text_ != nullptr; }
  [[nodiscard]] const Text& text() const { return *text_; }
  [[nodiscard]] bool by_line() const { return by_line_; }
  [[nodiscard]] Position size() const {
    return by_line_ ? window_.lines.size() : static_cast<Position>(words_.size());
  }

  [[nodiscard]] ByteSpan bytes(Position at) const { return bytes({at, at + 1}); }
  /// From the first unit to the last. An empty span lies just after the unit before it.
  [[nodiscard]] ByteSpan bytes(SymbolSpan span) const {
    if (by_line_) return text_->region(lines_of(span)).bytes;
    const ByteOffset end = span.end == 0 ? window_.bytes.begin : words_[span.end - 1].end;
    return {span.empty() ? end : words_[span.begin].begin, end};
  }
  [[nodiscard]] Region region(SymbolSpan span) const {
    return by_line_ ? text_->region(lines_of(span)) : Region{lines_of_words(span), bytes(span)};
  }
  /// The line that holds a unit. By line, `size()` is a valid position too.
  [[nodiscard]] LineIndex line(Position at) const {
    return by_line_ ? window_.lines.begin + at : word_lines_[at];
  }
  /// The first unit at or after the start of a line, which may be `size()`.
  [[nodiscard]] Position first_from(LineIndex line) const {
    if (by_line_)
      return std::clamp(line, window_.lines.begin, window_.lines.end) - window_.lines.begin;
    return static_cast<Position>(std::ranges::lower_bound(word_lines_, line) - word_lines_.begin());
  }
  /// Whether a position, which may be `size()`, lies between two lines.
  [[nodiscard]] bool starts_line(Position at) const {
    return by_line_ || at == 0 || at == size() || word_lines_[at - 1] != word_lines_[at];
  }

  /// By word: the white space before a position, which may be `size()`.
  [[nodiscard]] ByteSpan space_before(Position at) const {
    return {bytes({at, at}).end, at < size() ? words_[at].begin : window_.bytes.end};
  }

  /// A line comes with its line end.
  [[nodiscard]] std::string_view str(SymbolSpan span) const { return text_->str(bytes(span)); }
  [[nodiscard]] std::string_view str(Position at) const { return text_->str(bytes(at)); }
  /// Without the white space around it.
  [[nodiscard]] std::string_view bare(Position at) const { return trim(str(at)); }
  [[nodiscard]] bool blank(Position at) const { return is_blank(str(at)); }

  [[nodiscard]] bool has_letters(Position at) const { return count_letters(str(at), 1) > 0; }
  [[nodiscard]] bool has_letters(SymbolSpan span) const { return letters(span, 1) > 0; }
  [[nodiscard]] Letters letters(SymbolSpan span,
                                Letters enough = std::numeric_limits<Letters>::max()) const {
    return count_letters(str(span), enough);
  }

 private:
  [[nodiscard]] LineSpan lines_of(SymbolSpan span) const {
    return {window_.lines.begin + span.begin, window_.lines.begin + span.end};
  }

  [[nodiscard]] LineSpan lines_of_words(SymbolSpan span) const {
    const LineIndex last = span.end == 0 ? window_.lines.begin : word_lines_[span.end - 1];
    return span.empty() ? LineSpan{last, last} : LineSpan{word_lines_[span.begin], last + 1};
  }

  const Text* text_ = nullptr;
  Region window_;
  bool by_line_ = true;
  std::vector<ByteSpan> words_;
  std::vector<LineIndex> word_lines_;
};

}  // namespace swapdiff
