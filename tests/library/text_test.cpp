#include "swapdiff/text.h"

#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

using namespace std::string_literals;

Lines lines_of(const std::string& content, Decoding decoding = Decoding::detect) {
  const Text text(Bytes(content), decoding);
  Lines lines;
  for (LineIndex line = 0; line < text.line_count(); ++line) lines.emplace_back(text.line(line));
  return lines;
}

Lines symbols_of(const std::string& content, Unit unit) {
  const Text text((Bytes(content)));
  const SymbolPair pair = to_symbols(text, Text(), unit);
  Lines spelled;
  for (const Symbol symbol : pair.old_symbols) spelled.emplace_back(pair.spellings.at(symbol));
  return spelled;
}

TEST(Text, SplitsAtEveryStyleOfLineEnd) {
  const Lines expected = {"a", "", "b"};
  for (const char* content : {"a\n\nb\n", "a\r\n\r\nb\r\n", "a\r\rb\r", "a\r\n\nb", "a\r\rb\n"}) {
    EXPECT_EQ(lines_of(content), expected) << content;
  }
  EXPECT_EQ(lines_of(""), Lines{});
}

TEST(Text, AStrayCarriageReturnIsContent) {
  EXPECT_EQ(lines_of("a\rb\nc\n"), (Lines{"a\rb", "c"}));
}

TEST(Text, WithoutDecodingOnlyLineFeedsEndLines) {
  EXPECT_EQ(lines_of("\xEF\xBB\xBFx\r\ny\rz\r", Decoding::none),
            (Lines{"\xEF\xBB\xBFx\r", "y\rz\r"}));
}

TEST(Text, FindsLineEndsAtEveryOffset) {
  for (std::size_t width = 0; width < 140; ++width) {
    const std::string line(width, 'x');
    std::string content;
    for (int count = 0; count < 5; ++count) content.append(line).append("\n");
    EXPECT_EQ(lines_of(content), Lines(5, line));
  }
}

TEST(Text, RangesCountStoredBytes) {
  const Text marked(Bytes("\xEF\xBB\xBFone\ntwo\n"s));
  EXPECT_EQ(marked.range(marked.region(LineSpan{1, 2})), (Range{2, 1, 7, 4}));

  // 300 letters, U+00E9, U+1F600, a line feed, then "z".
  const Text wide(Bytes(to_utf16(std::string(300, 'a'), Encoding::utf16be) +
                        "\x00\xE9\xD8\x3D\xDE\x00\x00\n\x00z"s));
  EXPECT_EQ(wide.line(0).substr(300), "é😀");
  EXPECT_EQ(wide.range(wide.region(LineSpan{1, 2})), (Range{2, 1, 610, 2}));
}

TEST(Text, LoneSurrogatesStayDistinct) {
  EXPECT_NE(lines_of("\xFF\xFE\x01\xD8"s), lines_of("\xFF\xFE\x02\xD8"s));
}

TEST(Text, BinaryMeansANulCharacter) {
  EXPECT_TRUE(is_binary("a\0b"s));
  EXPECT_FALSE(is_binary("caf\xE9"));
  EXPECT_FALSE(is_binary(to_utf16("text", Encoding::utf16le)));
  EXPECT_TRUE(is_binary(to_utf16("text", Encoding::utf16le), Decoding::none));
  EXPECT_TRUE(is_binary(to_utf16("a\0b"s, Encoding::utf16be)));
}

TEST(Symbols, PunctuationIsAWordOfItsOwn) {
  EXPECT_EQ(symbols_of("if (a_1->b)\n\tc++;", Unit::word),
            (Lines{"if", "(", "a_1", "-", ">", "b", ")", "c", "+", "+", ";"}));
}

TEST(Symbols, WordsFollowUnicode) {
  EXPECT_EQ(symbols_of("naïve—cafe\u0301 «мир» 日本 한국어 👍🏽", Unit::word),
            (Lines{"naïve", "—", "cafe\u0301", "«", "мир", "»", "日", "本", "한국어", "👍🏽"}));
  EXPECT_EQ(symbols_of("caf\xE9s x", Unit::word), (Lines{"caf\xE9s", "x"}));
}

TEST(Symbols, CharactersAreCodePoints) {
  EXPECT_EQ(symbols_of("é \xFF", Unit::character), (Lines{"é", " ", "\xFF"}));
}

TEST(Symbols, EqualTextHasEqualNumbersOnBothSides) {
  std::string many;
  for (int word = 0; word < 5000; ++word) many += "w" + std::to_string(word) + " ";
  const Text old_text((Bytes(many)));
  const Text new_text(Bytes("w4999 w0 new"s));
  EXPECT_EQ(to_symbols(old_text, new_text, Unit::word).new_symbols,
            (std::vector<Symbol>{4999, 0, 5000}));
}

}  // namespace
}  // namespace swapdiff::test
