#include "moves/word_weights.h"

#include <algorithm>
#include <array>
#include <bit>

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

}  // namespace

WordWeights::WordWeights(const Document& document)
    : text_(&document.text()),
      licence_size_(licence_header_size(document)),
      line_counts_(std::bit_ceil(std::size_t{8} * text_->line_count() + 1)),
      lines_(text_->line_count()) {
  const Text& text = *text_;
  line_hashes_.reserve(text.line_count());
  for (LineIndex line = 0; line < text.line_count(); ++line) {
    line_hashes_.push_back(hash_text(trim(text.line(line))));
    std::uint8_t& count = line_counts_[line_hashes_.back() & (line_counts_.size() - 1)];
    if (count < tuning::uses_of_stock_line) ++count;
  }
  find_common_words();
}

std::span<const WordWeights::Word> WordWeights::words_of(const Units& units, Position at) {
  const LineIndex number = units.line(at);
  if (!units.by_line()) return {&(single_ = weigh(units.bytes(at), is_stock(number))), 1};
  Line& line = lines_[number];
  if (!std::exchange(line.is_read, true)) {
    line.first_word = static_cast<std::uint32_t>(words_.size());
    for (const ByteSpan word : split_words(text_->str(), units.bytes(at), tuning::most_words)) {
      words_.push_back(weigh(word, is_stock(number)));
      ++line.word_count;
    }
  }
  return std::span(words_).subspan(line.first_word, line.word_count);
}

bool WordWeights::is_stock(LineIndex line) const {
  return line_counts_[line_hashes_[line] & (line_counts_.size() - 1)] == tuning::uses_of_stock_line;
}

bool WordWeights::is_boilerplate(LineIndex line) {
  std::optional<bool>& answer = lines_[line].is_boilerplate;
  if (!answer) answer = line < licence_size_ || is_preamble(text_->line(line));
  return *answer;
}

WordWeights::Word WordWeights::weigh(ByteSpan word, bool in_stock_line) const {
  const TextHash hash = hash_text(text_->str(word));
  const Letters letters = count_letters(text_->str(word), tuning::longest_word);
  const bool is_common = letters == 0 || in_stock_line || std::ranges::binary_search(common_, hash);
  const Points worth = std::max(letters, 1U) * (is_common ? tuning::per_mark : per_letter);
  return {hash, static_cast<std::uint16_t>(letters), static_cast<std::uint16_t>(worth)};
}

void WordWeights::find_common_words() {
  const LineIndex count = text_->line_count();
  std::vector<TextHash> words;
  for (LineIndex line = 0; line < count;
       line += std::max(tuning::sample_lines, count / tuning::samples)) {
    const ByteSpan sample =
        text_->region(LineSpan{line, std::min(line + tuning::sample_lines, count)}).bytes;
    tuning::Count left = tuning::most_words;
    for_each_word(text_->str(), sample, [&](ByteSpan word) {
      const std::string_view text = text_->str(word);
      if (is_ascii_letter(text.front()) || count_letters(text, 1) > 0)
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
}

}  // namespace swapdiff
