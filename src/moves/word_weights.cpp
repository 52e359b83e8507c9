#include "moves/word_weights.h"

#include <algorithm>
#include <array>
#include <bit>

#include "document/boilerplate.h"
#include "document/words.h"
#include "support/radix_sort.h"

namespace swapdiff {
namespace {

// Even a text too short to repeat them shares these with any other.
constexpr auto stock_words = std::to_array<std::string_view>(
    {"None",   "NULL",   "and",   "break",  "char",   "class",  "const",    "def",
     "else",   "err",    "error", "false",  "final",  "for",    "function", "goto",
     "if",     "int",    "new",   "nil",    "null",   "of",     "private",  "protected",
     "public", "return", "self",  "static", "string", "struct", "that",     "the",
     "this",   "to",     "true",  "void",   "while",  "with"});

// Of a longer text, only samples are searched for common words.
constexpr LineIndex samples = 16;
constexpr LineIndex sample_lines = 24;
constexpr std::size_t most_words = 1000;  // Of a sample, or of a line.
// A word is common if it occurs this often, and once in so many lines.
constexpr std::size_t least_uses = 4;
constexpr std::size_t lines_per_use = 60;
constexpr std::uint8_t uses_of_stock_line = 3;
constexpr Letters most_letters = 200;

}  // namespace

WordWeights::WordWeights(const Text& text)
    : text_(&text),
      licence_size_(licence_header_size(text)),
      line_counts_(std::bit_ceil(std::size_t{8} * text.line_count() + 1)),
      lines_(text.line_count()) {
  line_hashes_.reserve(text.line_count());
  for (LineIndex line = 0; line < text.line_count(); ++line) {
    line_hashes_.push_back(hash_text(trim(text.line(line))));
    std::uint8_t& count = line_counts_[line_hashes_.back() & (line_counts_.size() - 1)];
    if (count < uses_of_stock_line) ++count;
  }
  find_common_words();
}

std::span<const WordWeights::Word> WordWeights::words_of(const Units& units, Position at) {
  const LineIndex number = units.line(at);
  if (!units.by_line()) return {&(single_ = weigh(units.bytes(at), is_stock(number))), 1};
  Line& line = lines_[number];
  if (!std::exchange(line.is_read, true)) {
    line.first_word = static_cast<std::uint32_t>(words_.size());
    for (const ByteSpan word : split_words(text_->str(), units.bytes(at), most_words)) {
      words_.push_back(weigh(word, is_stock(number)));
      ++line.word_count;
    }
  }
  return std::span(words_).subspan(line.first_word, line.word_count);
}

bool WordWeights::is_stock(LineIndex line) const {
  return line_counts_[line_hashes_[line] & (line_counts_.size() - 1)] == uses_of_stock_line;
}

bool WordWeights::is_boilerplate(LineIndex line) {
  std::optional<bool>& answer = lines_[line].is_boilerplate;
  if (!answer) answer = line < licence_size_ || is_preamble(text_->line(line));
  return *answer;
}

WordWeights::Word WordWeights::weigh(ByteSpan word, bool in_stock_line) const {
  const TextHash hash = hash_text(text_->str(word));
  const Letters letters = count_letters(text_->str(word), most_letters);
  const bool is_common = letters == 0 || in_stock_line || std::ranges::binary_search(common_, hash);
  const Points worth = std::max(letters, 1U) * (is_common ? per_mark : per_letter);
  return {hash, static_cast<std::uint16_t>(letters), static_cast<std::uint16_t>(worth)};
}

void WordWeights::find_common_words() {
  const LineIndex count = text_->line_count();
  std::vector<TextHash> words;
  for (LineIndex line = 0; line < count; line += std::max(sample_lines, count / samples)) {
    const ByteSpan sample =
        text_->region(LineSpan{line, std::min(line + sample_lines, count)}).bytes;
    for (const ByteSpan word : split_words(text_->str(), sample, most_words)) {
      if (count_letters(text_->str(word), 1) > 0) words.push_back(hash_text(text_->str(word)));
    }
  }
  radix_sort(words, [](TextHash word) { return word; });
  const std::size_t often =
      std::max(least_uses, std::min(count, samples * sample_lines) / lines_per_use);
  for (std::size_t at = 0; at + often <= words.size(); ++at) {
    if (words[at] == words[at + often - 1] && (at == 0 || words[at - 1] != words[at]))
      common_.push_back(words[at]);
  }
  for (const std::string_view word : stock_words) common_.push_back(hash_text(word));
  std::ranges::sort(common_);
}

}  // namespace swapdiff
