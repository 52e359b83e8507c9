#include <gtest/gtest.h>

#include <array>
#include <random>

#include "document/words.h"

namespace swapdiff::test {
namespace {

std::vector<ByteSpan> words_of_ascii(std::string_view text, ByteSpan within) {
  std::vector<ByteSpan> words;
  for (ByteOffset at = within.begin; at < within.end; ++at) {
    const bool goes_on =
        at > within.begin && is_ascii_word_part(text[at]) && is_ascii_word_part(text[at - 1]);
    if (goes_on) {
      ++words.back().end;
    } else if (!is_space(text[at])) {
      words.push_back({at, at + 1});
    }
  }
  return words;
}

std::vector<ByteSpan> words_one_by_one(std::string_view text, ByteSpan within) {
  std::vector<ByteSpan> words;
  for (ByteOffset at = within.begin; at < within.end; ++at) {
    if (is_space(text[at])) continue;
    words.push_back({at, end_of_word(text.substr(0, within.end), at)});
    at = words.back().end - 1;
  }
  return words;
}

TEST(WordScan, BlocksOfBytesGiveTheWordsThatSingleBytesDo) {
  constexpr std::array pieces = {
      "a", "Z9",     "_",  " ",   "\t\r\n", "(", "@[`{", "\x7f", "a_very_long_name_of_more_than_16",
      "é", "\u0301", "漢", "\xff"};
  constexpr std::size_t ascii_pieces = 9;
  std::mt19937 random(23);
  for (int round = 0; round < 1000 && !HasFailure(); ++round) {
    const bool is_plain = round % 2 == 0;
    std::string text;
    while (text.size() < 300)
      text += pieces.at(random() % (is_plain || random() % 8 != 0 ? ascii_pieces : pieces.size()));
    const auto begin = static_cast<ByteOffset>(random() % 100);
    const ByteSpan within = {begin, begin + static_cast<ByteOffset>(random() % 200)};
    const std::vector<ByteSpan> words = split_words(text, within);
    EXPECT_TRUE(words == (is_plain ? words_of_ascii : words_one_by_one)(text, within)) << text;
    for (const ByteSpan word : words)
      EXPECT_EQ(letters_in_word(text, word, 9),
                count_letters(text.substr(word.begin, word.size()), 9));
  }
}

}  // namespace
}  // namespace swapdiff::test
