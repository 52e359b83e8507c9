#include "moves/word_weights.h"

#include <algorithm>
#include <array>
#include <bit>

#include "document/imports.h"
#include "document/words.h"
#include "moves/boilerplate.h"
#include "tuning.h"

namespace swapdiff {
namespace {

// Even a text too short to repeat them shares these with any other.
constexpr auto stock_words = std::to_array<std::string_view>(
    {"None",   "NULL",   "and",   "break",  "char",   "class",  "const",    "def",
     "else",   "err",    "error", "false",  "final",  "for",    "function", "goto",
     "if",     "int",    "new",   "nil",    "null",   "of",     "private",  "protected",
     "public", "return", "self",  "static", "string", "struct", "that",     "the",
     "this",   "to",     "true",  "void",   "while",  "with"});

static_assert(tuning::most_words < 1 << 13, "a line counts its words in 13 bits");

}  // namespace

WordWeights::WordWeights(const Document& document)
    : document_(&document),
      text_(&document.text()),
      licence_size_(licence_header_size(document)),
      lines_(text_->line_count()) {
  find_stock_lines();
  find_common_words();
}

std::span<const WordWeights::Word> WordWeights::words_of(const Units& units, Position at) {
  const LineIndex number = units.line(at);
  if (!units.by_line()) return {&(single_ = weigh(units.bytes(at), is_stock(number))), 1};
  Line& line = lines_[number];
  if (!line.is_read) {
    line.is_read = true;
    line.first_word = static_cast<std::uint32_t>(words_.size());
    for_each_word(text_->str(), units.bytes(at), [&](ByteSpan word) {
      words_.push_back(weigh(word, line.is_stock));
      return ++line.word_count < tuning::most_words;
    });
  }
  return std::span(words_).subspan(line.first_word, line.word_count);
}

WordWeights::LineTraits WordWeights::traits_of(LineIndex line) {
  if (!lines_[line].has_traits) {
    lines_[line].has_traits = true;
    lines_[line].traits = {
        static_cast<std::uint8_t>(document_->outline().depth_of(line)),
        line < licence_size_ || is_preamble(text_->line(line)) || is_import(*document_, line),
        is_row_of_numbers(text_->line(line))};
  }
  return lines_[line].traits;
}

WordWeights::Word WordWeights::weigh(ByteSpan word, bool in_stock_line) const {
  const TextHash hash = hash_text(text_->str(word));
  const Letters letters = letters_in_word(text_->str(), word, tuning::longest_word);
  const bool is_common =
      letters == 0 || in_stock_line ||
      (may_be_common_[hash % may_be_common_.size()] && std::ranges::binary_search(common_, hash));
  const Points worth = std::max(letters, 1U) * (is_common ? tuning::per_mark : per_letter);
  return {hash, static_cast<std::uint16_t>(letters), static_cast<std::uint16_t>(worth)};
}

void WordWeights::find_stock_lines() {
  // By hash. The table is large enough for few to collide.
  std::vector<std::uint8_t> counts(std::bit_ceil(8 * lines_.size() + 1));
  std::vector<std::uint32_t> slots(lines_.size());
  for (LineIndex line = 0; line < lines_.size(); ++line) {
    slots[line] =
        hash_text(trim(text_->line(line))) & static_cast<std::uint32_t>(counts.size() - 1);
    if (counts[slots[line]] < tuning::uses_of_stock_line) ++counts[slots[line]];
  }
  for (LineIndex line = 0; line < lines_.size(); ++line)
    lines_[line].is_stock = counts[slots[line]] == tuning::uses_of_stock_line;
}

void WordWeights::find_common_words() {
  const LineIndex count = text_->line_count();
  std::vector<TextHash> words;
  words.reserve(std::size_t{4} * std::min(count, tuning::samples * tuning::sample_lines));
  for (LineIndex line = 0; line < count;
       line += std::max(tuning::sample_lines, count / tuning::samples)) {
    const ByteSpan sample =
        text_->region(LineSpan{line, std::min(line + tuning::sample_lines, count)}).bytes;
    tuning::Count left = tuning::most_words;
    for_each_word(text_->str(), sample, [&](ByteSpan word) {
      const std::string_view text = text_->str(word);
      if (is_ascii_letter(text.front()) || letters_in_word(text_->str(), word, 1) > 0)
        words.push_back(hash_text(text));
      return --left > 0;
    });
  }
  const std::size_t often =
      std::max(tuning::least_uses,
               std::min(count, tuning::samples * tuning::sample_lines) / tuning::lines_per_use);
  std::vector<std::pair<TextHash, std::uint32_t>> uses(std::bit_ceil(words.size() + 1));
  for (const TextHash word : words) {
    std::size_t slot = word & (uses.size() - 1);
    while (uses[slot].second > 0 && uses[slot].first != word) slot = (slot + 1) & (uses.size() - 1);
    uses[slot].first = word;
    if (++uses[slot].second == often) common_.push_back(word);
  }
  for (const std::string_view word : stock_words) common_.push_back(hash_text(word));
  std::ranges::sort(common_);
  for (const TextHash word : common_) may_be_common_[word % may_be_common_.size()] = true;
}

}  // namespace swapdiff
