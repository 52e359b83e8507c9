#pragma once

#include <bitset>
#include <cstdint>
#include <span>
#include <vector>

#include "document/document.h"
#include "document/hash.h"
#include "match/units.h"
#include "tuning.h"

namespace swapdiff {

/// How much each word of a text tells a reader. It reads each line once, when it is first asked.
class WordWeights {
 public:
  struct Word {
    TextHash hash = 0;
    std::uint16_t letters = 0;
    std::uint16_t worth = 0;
  };

  explicit WordWeights(const Document& document);

  /// The words of a line, or one word. They are valid until the next call.
  [[nodiscard]] std::span<const Word> words_of(const Units& units, Position at);

  /// Whether the text has a line so often that all its words are common.
  [[nodiscard]] bool is_stock(LineIndex line) const { return lines_[line].is_stock; }

  /// What the search asks of a line each time that it passes.
  struct LineTraits {
    std::uint8_t depth = 0;
    /// It is an import or part of the licence header, which any two files may share.
    bool is_boilerplate : 1 = false;
    bool is_row_of_numbers : 1 = false;
  };
  [[nodiscard]] LineTraits traits_of(LineIndex line);

 private:
  struct Line {
    std::uint32_t first_word = 0;
    std::uint16_t word_count : 13 = 0;
    bool is_read : 1 = false;
    bool is_stock : 1 = false;
    bool has_traits : 1 = false;
    LineTraits traits;
  };

  void find_stock_lines();
  void find_common_words();
  [[nodiscard]] Word weigh(ByteSpan word, bool in_stock_line) const;

  const Document* document_;
  const Text* text_;
  LineIndex licence_size_;
  std::vector<TextHash> common_;     // Sorted.
  std::bitset<1024> may_be_common_;  // By hash. It spares most words the search.
  std::vector<Line> lines_;
  std::vector<Word> words_;
  Word single_;
};

}  // namespace swapdiff
