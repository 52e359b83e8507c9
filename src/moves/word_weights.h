#pragma once

#include <cstdint>
#include <optional>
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
  [[nodiscard]] bool is_stock(LineIndex line) const;
  /// Whether a line is an import or part of the licence header, which any two files may share.
  [[nodiscard]] bool is_boilerplate(LineIndex line);

 private:
  struct Line {
    std::uint32_t first_word = 0;
    std::uint16_t word_count = 0;
    bool is_read = false;
    std::optional<bool> is_boilerplate;
  };

  void find_common_words();
  [[nodiscard]] Word weigh(ByteSpan word, bool in_stock_line) const;

  const Text* text_;
  LineIndex licence_size_;
  std::vector<TextHash> line_hashes_;
  std::vector<std::uint8_t> line_counts_;  // By hash. The table is large enough for few to collide.
  std::vector<TextHash> common_;           // Sorted.
  std::vector<Line> lines_;
  std::vector<Word> words_;
  Word single_;
};

}  // namespace swapdiff
