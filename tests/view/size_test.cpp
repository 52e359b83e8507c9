// What the views do when there is far too much to show.

#include <gtest/gtest.h>

#include "view/render.h"

namespace swapdiff::test {
namespace {

TEST(Size, ASummaryFitsOneScreen) {
  std::vector<FilePair> pairs;
  for (int i = 0; i < 100; ++i) {
    const std::string block = function("helper_" + std::to_string(i), 3 + i % 7);
    pairs.push_back(deleted("old/" + std::to_string(i), block));
    pairs.push_back(added("new/" + std::to_string(i), block));
  }
  pairs.push_back(modified("the_one_edit", "one\n", "two\n"));
  const Report report = compare(pairs);
  for (const std::uint32_t height : {12, 24, 60}) {
    ViewOptions options = view(Format::summary);
    options.height = height;
    const std::string summary = render(report, options);
    EXPECT_LT(lines_of(summary).size(), height);
    for (const char* part : {"the_one_edit", "more files", "more moves", "201 files"}) {
      EXPECT_EQ(occurrences(summary, part), 1) << summary;
    }
  }
}

TEST(Size, SortedImportsAreOneReordering) {
  std::string sorted;
  std::string shuffled;
  for (int i = 0; i < 200; ++i) {
    sorted += "import entry_" + std::to_string(100 + i) + '\n';
    shuffled += "import entry_" + std::to_string(100 + i * 77 % 200) + '\n';
  }
  const Report report = compare({modified("list", shuffled, sorted)});
  for (const Format format : {Format::unified, Format::side_by_side, Format::summary}) {
    const std::string output = render(report, view(format));
    EXPECT_EQ(occurrences(output, "reordered by"), 1) << output;
    EXPECT_LT(lines_of(output).size(), 15) << output;
  }
  EXPECT_EQ(occurrences(render(report, view(Format::html)), "<a class=\"end"), 1);
}

TEST(Size, SideBySideAReorderingMarksTheLinesThatMoved) {
  const std::string rest = "import base64\nimport calendar\nimport decimal\n";
  const Report report =
      compare({modified("a.py", "import zipfile\n" + rest + "import argparse\nimport email\n",
                        "import argparse\n" + rest + "import email\nimport zipfile\n")});
  const std::string output = render(report, view(Format::side_by_side));
  EXPECT_EQ(occurrences(output, "┃"), 4) << output;
  EXPECT_EQ(occurrences(output, "┃  import zipfile"), 2) << output;
  EXPECT_EQ(occurrences(output, "┃  import argparse"), 2) << output;
}

TEST(Size, ByWordAReorderingAddsNoSpaces) {
  const Report report =
      compare({modified("a.txt", "We sell mostly fresh bread from ovens and kitchens nearby.\n",
                        "mostly We fresh sell bread from kitchens and ovens nearby.\n")},
              Unit::word);
  const std::string output = render(report, view(Format::unified));
  ASSERT_EQ(occurrences(output, "reordered by"), 1) << output;
  EXPECT_EQ(output.find("  ", output.find("{~mostly")), std::string::npos) << output;
}

TEST(Size, ByWordEachReorderingInALineHasOneBanner) {
  const std::string first = "alpha bravo charlie delta";
  const std::string second = "echo foxtrot golf hotel";
  const std::string rest = " one two three four five six seven eight nine ten";
  const std::string more = " red orange yellow green blue indigo violet white black grey";
  Report report = compare({modified("list", first + rest + " , " + second + more + '\n',
                                    rest + ' ' + first + " ," + more + ' ' + second + '\n')},
                          Unit::word);
  ASSERT_EQ(report.moves.size(), 2);
  for (Move& move : report.moves) {
    move.reordering = static_cast<ReorderingId>(report.reorderings.size());
    report.reorderings.push_back({move.to.file, move.from.region, move.to.region, 1});
  }
  const std::string output = render(report, view(Format::unified));
  EXPECT_EQ(occurrences(output, "reordered by"), 2) << output;
  EXPECT_EQ(occurrences(output, "{~"), 2) << output;
  EXPECT_EQ(occurrences(output, "moved to") + occurrences(output, "moved from"), 0) << output;
}

TEST(Size, ByWordAHugeLineIsShownInWindows) {
  std::string line;
  for (int i = 0; i < 20'000; ++i) line += "call(" + std::to_string(i) + ");";
  const std::string edited = replaced(replaced(line, "(5000)", "(first)"), "(15000)", "(second)");
  const Report report = compare({modified("min.js", line, edited)}, Unit::word);
  const std::string output = render(report, view(Format::unified));
  EXPECT_LT(output.size(), 1000);
  EXPECT_EQ(occurrences(output, "call(4999);call([-5000-]{+first+});call(5001)"), 1) << output;
  EXPECT_EQ(occurrences(output, "{+second+}"), 1) << output;
  EXPECT_LT(render(report, view(Format::side_by_side)).size(), 2000);
}

}  // namespace
}  // namespace swapdiff::test
