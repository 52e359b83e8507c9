#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

const std::string tide = "The tide came in over the flats before anyone had noticed.";
const std::string gulls =
    "Gulls rose from the harbour wall and circled the boats, which had been out since dawn and "
    "were low in the water.";

TEST(Words, FindAMovedSentence) {
  const Report report = sound_diff("Night fell. " + tide + " " + gulls + " We left.\n",
                                   "Night fell. " + gulls + " " + tide + " We left.\n", by_word());
  EXPECT_EQ(moved_texts(report), Lines{tide});
  EXPECT_EQ(other_changes(report), Lines{});
}

TEST(Words, TheNumbersOfAListStayWhenAnEntryMoves) {
  const std::string rest = "Wash the leeks in cold water\n";
  const std::string roast = "Roast the nuts until they are brown";
  const Report report = sound_diff(
      "1) " + rest + "2) Slice them as thinly as you can\n3) " + roast + "\n4) Serve\n",
      "1) " + roast + "\n2) " + rest + "3) Slice them as thinly as you can\n4) Serve\n", by_word());
  ASSERT_EQ(report.moves.size(), 1U);
  EXPECT_TRUE(moved_texts(report).front().ends_with(roast));
}

TEST(Words, FindAMovedArgument) {
  const Report report = sound_diff("copy(target, source, size, flags);\n",
                                   "copy(source, size, target, flags);\n", by_word());
  EXPECT_EQ(moved_texts(report), Lines{"target,"});
  EXPECT_EQ(other_changes(report), Lines{});
  EXPECT_EQ(sound_diff("f(width, height)", "f(height, width)", by_word()).moves.size(), 1U);
}

TEST(Words, FindAParagraphThatWasMovedAndRewrapped) {
  const std::string rewrapped = replaced(tide, " over ", "\nover ");
  const Report report = sound_diff(replaced(tide, " had ", "\nhad ") + "\n\n" + gulls + "\n",
                                   gulls + "\n\n" + rewrapped + "\n", by_word());
  ASSERT_EQ(moved_texts(report), Lines{rewrapped});
  EXPECT_EQ(report.moves[0].kind, MoveKind::exact);
}

TEST(Words, AWordChangedInAMovedSentenceIsAnEdit) {
  const Report report =
      sound_diff(tide + " " + gulls, gulls + " " + replaced(tide, "flats", "sand"), by_word());
  ASSERT_EQ(report.moves.size(), 1U);
  EXPECT_EQ(edits_of(report, report.moves[0]), Lines{"content -flats+sand"});
}

TEST(Words, AnEditAtEitherEndOfAMovedSentenceIsPartOfIt) {
  const std::string both = gulls + " " + tide + "\n";
  for (const std::string& edited :
       {replaced(tide, "noticed", "woken up"), replaced(tide, "The tide", "Water")}) {
    const Report report = sound_diff(
        {file_pair("a", both, gulls + "\n"), file_pair("b", std::nullopt, edited + "\n")},
        by_word());
    EXPECT_EQ(moved_texts(report), Lines{edited});
    EXPECT_EQ(other_changes(report), Lines{});
  }
}

TEST(Words, ARewriteIsNotThreadedOnCommonWords) {
  const std::string before = "Nobody expected the harbour master, who arrived without warning";
  const std::string after = "Several boats reached the open sea, then turned north again";
  EXPECT_EQ(other_changes(sound_diff(before, after, by_word())),
            Lines{"content -" + before + "+" + after});
  EXPECT_EQ(other_changes(sound_diff("f(a, b)", "g(c, b)", by_word())),
            (Lines{"content -f+g", "content -a+c"}));
}

TEST(Words, AChangeOfWhiteSpaceAloneIsStated) {
  EXPECT_EQ(other_changes(sound_diff("a b\n", "a\n  b\n", by_word())), Lines{"whitespace - +\n  "});
  EXPECT_EQ(other_changes(sound_diff("a\n", " a", by_word())),
            (Lines{"whitespace -+ ", "whitespace -\n+"}));
  EXPECT_EQ(other_changes(sound_diff("\n", "\t", by_word())), Lines{"whitespace -\n+\t"});
}

Lines highlights(const Text& text, const std::vector<ByteSpan>& spans) {
  Lines words;
  for (const ByteSpan span : spans) words.emplace_back(text.str(span));
  return words;
}

TEST(Highlights, MarkTheWordsThatChangedInPlace) {
  const Report report =
      sound_diff("if (count < limit) stop();\n", "if (count <= max size) stop();\n");
  const FileDiff& file = report.files[0];
  EXPECT_EQ(highlights(file.old_text, file.old_highlights), Lines{"< limit"});
  EXPECT_EQ(highlights(file.new_text, file.new_highlights), Lines{"<= max size"});
}

TEST(Highlights, MarkTheWordsThatChangedInsideAMove) {
  const Report report =
      sound_diff({file_pair("a", function("f"), std::nullopt),
                  file_pair("b", std::nullopt, replaced(function("f"), ", 1)", ", 7)"))});
  EXPECT_EQ(highlights(report.files[0].old_text, report.files[0].old_highlights), Lines{"1"});
  EXPECT_EQ(highlights(report.files[1].new_text, report.files[1].new_highlights), Lines{"7"});
}

TEST(Highlights, LeaveUnrelatedLinesPlain) {
  EXPECT_TRUE(sound_diff("open(file);\n", "shutdown(socket);\n").files[0].new_highlights.empty());
}

}  // namespace
}  // namespace swapdiff::test
