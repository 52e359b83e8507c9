#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

/// Each as "OLD>NEW COUNT".
Lines replacements_in(const Report& report) {
  Lines all;
  for (const Replacement& each : report.replacements) {
    all.push_back(std::string(each.old_words) + '>' + std::string(each.new_words) + ' ' +
                  std::to_string(each.places.size()));
  }
  return all;
}

/// The new numbers, from 1, of the lines that fold.
std::vector<LineIndex> folded_lines(const Reading& reading) {
  std::vector<LineIndex> lines;
  for (const Stretch& stretch : reading.mechanical) {
    for (LineIndex line = stretch.new_region.lines.begin; line < stretch.new_region.lines.end;)
      lines.push_back(++line);
  }
  return lines;
}

const std::string weighings =
    "a = weigh(apples);\nb = weigh(beans);\nc = weigh(cherries);\nd = weigh(dates);\n";
const std::string in_grams = replaced(weighings, "weigh", "weigh_grams");

class Replacements : public testing::TestWithParam<Unit> {
 protected:
  [[nodiscard]] static Report compare(std::vector<FilePair> pairs) {
    DiffOptions options;
    options.unit = GetParam();
    return sound_diff(std::move(pairs), options);
  }
  [[nodiscard]] static Report compare(const std::string& before, const std::string& after) {
    return compare({file_pair("a.c", before, after)});
  }
};

TEST_P(Replacements, AreCountedAcrossFilesAndFoldAfterTheFirst) {
  const Report report = compare({file_pair("a.c", "x = weigh(1);\n", "x = weigh_grams(1);\n"),
                                 file_pair("b.c", weighings, in_grams)});
  EXPECT_EQ(replacements_in(report), Lines{"weigh>weigh_grams 5"});
  EXPECT_TRUE(report.files[0].reading.mechanical.empty());
  EXPECT_EQ(folded_lines(report.files[1].reading), (std::vector<LineIndex>{1, 2, 3, 4}));
}

TEST_P(Replacements, NeedThreePlaces) {
  EXPECT_EQ(replacements_in(compare("f(old);\ng(old);\n", "f(new);\ng(new);\n")), Lines{});
}

TEST_P(Replacements, ALineWithAnyOtherChangeDoesNotFold) {
  for (const auto& [from, to] :
       std::vector<std::pair<std::string, std::string>>{{"cherries", "berries"},
                                                        {"c = ", "c  = "},
                                                        {"c = ", " c = "},
                                                        {"(cherries);", "(cherries); "},
                                                        {"(cherries);\n", "(cherries);\r\n"},
                                                        {"c = ", "c = !"},
                                                        {"c = ", "// c = "}}) {
    const Report report = compare(weighings, replaced(in_grams, from, to));
    EXPECT_EQ(replacements_in(report), Lines{"weigh>weigh_grams 4"}) << to;
    EXPECT_EQ(folded_lines(report.files[0].reading), (std::vector<LineIndex>{2, 4})) << to;
  }
}

TEST_P(Replacements, ALineWhereOneWasMissedDoesNotFoldAndTheMissIsNamed) {
  const Report report = compare(weighings + "e = weigh(1) + weigh(2);\nweighty();\n",
                                in_grams + "e = weigh_grams(1) + weigh(2);\nweighty();\n");
  EXPECT_EQ(folded_lines(report.files[0].reading), (std::vector<LineIndex>{2, 3, 4}));
  ASSERT_EQ(report.replacements.at(0).remaining_count, 1);
  EXPECT_EQ(report.replacements[0].remaining.at(0).region.lines, (LineSpan{4, 5}));
}

TEST_P(Replacements, WordsThatCameOrWentAreStatedWithANeighbour) {
  const auto stated = [](const std::string& from, const std::string& to) {
    const Report report = compare(weighings, replaced(weighings, from, to));
    EXPECT_EQ(folded_lines(report.files[0].reading).size(), 3) << to;
    EXPECT_EQ(report.replacements.at(0).remaining_count, 0) << to;
    return replacements_in(report);
  };
  EXPECT_EQ(stated("weigh(", "weigh(scale, "), Lines{"weigh(>weigh(scale,  4"});
  EXPECT_EQ(stated("weigh", "self.weigh"), Lines{"weigh>self.weigh 4"});
  EXPECT_EQ(stated("weigh(", "scale_weigh(scale, "), Lines{"weigh(>scale_weigh(scale,  4"});
}

TEST_P(Replacements, AQualifierIsStatedWithTheNameAfterIt) {
  const std::string before = "a = wind(clock, 1);\nb = wind(clock, 2);\nc = wind(clock, 3);\n";
  for (const std::string qualified : {"town.clock", "town->clock", "town::clock"}) {
    EXPECT_EQ(replacements_in(compare(before, replaced(before, "clock", qualified))),
              Lines{"clock>" + qualified + " 3"});
  }
}

TEST_P(Replacements, TwoThatSometimesStandSideBySideMakeNoThird) {
  std::string before;
  for (const std::string n : {"1", "2", "3"})
    before += replaced("void step@(Widget item);\nWidget make@();\nuse@(item);\n", "@", n);
  const std::string after = replaced(replaced(before, "Widget", "Gadget"), "item", "part");
  EXPECT_EQ(replacements_in(compare(before, after)), (Lines{"Widget>Gadget 6", "item>part 6"}));
}

TEST_P(Replacements, JoinTheHalvesOfAnEditOrAreNotStated) {
  const std::string before = "a = list[i];\nb = list[i];\nc = list[i];\n";
  EXPECT_EQ(replacements_in(compare(before, replaced(before, "[i]", ".at(i)"))),
            Lines{"[i]>.at(i) 3"});
  EXPECT_EQ(replacements_in(compare(weighings, replaced(replaced(weighings, "(", "["), ")", "]"))),
            Lines{});
  EXPECT_EQ(replacements_in(compare("f('one');\ng('two');\n", "f(\"one\");\ng(\"two\");\n")),
            Lines{});
}

TEST_P(Replacements, ThatFoldNoLineAreNotStated) {
  EXPECT_EQ(replacements_in(compare("a = weigh(x, 1);\nb = weigh(y, 2);\nc = weigh(z, 3);\n",
                                    "a = mass(x, 4);\nb = mass(y, 5);\nc = mass(z, 6);\n")),
            Lines{});
}

TEST_P(Replacements, AreNotTheWordsOfOneRewordedSentence) {
  std::vector<FilePair> pairs;
  for (const std::string name : {"a", "b", "c", "d", "e", "f", "g"}) {
    pairs.push_back(file_pair(name + ".md", "You may call the tool with any file that you own.\n",
                              "You can call the program with each file that you have.\n"));
  }
  EXPECT_EQ(replacements_in(compare(pairs)), Lines{});
}

TEST_P(Replacements, AreNotTheNeighboursOfANewEntry) {
  const auto list = [](const Lines& names, const std::string& version) {
    std::string text;
    for (const std::string group : {"core", "tools", "docs"}) {
      for (const std::string& name : names)
        text.append(group).append(" for ").append(name).append(" at ").append(version).append("\n");
    }
    return text;
  };
  EXPECT_EQ(replacements_in(compare({file_pair("a.md", list({"arm", "intel"}, "1.0"),
                                               list({"mips", "arm", "intel"}, "2.0"))})),
            Lines{"1.0>2.0 6"});
}

TEST_P(Replacements, OfCodeDoNotFoldAString) {
  const std::string before = weighings + "e = table[\"weigh\"];\n// Calls weigh.\n";
  EXPECT_EQ(folded_lines(compare(before, replaced(before, "weigh", "mass")).files[0].reading),
            (std::vector<LineIndex>{2, 3, 4, 6}));
}

TEST_P(Replacements, DoNotFoldWhereTheNewNameWasInUse) {
  const std::string before =
      "int one() {\n  int size = 1;\n  show(size);\n}\n\n"
      "int two(int length) {\n  int size = 2;\n  show(size);\n}\n";
  EXPECT_EQ(folded_lines(compare(before, replaced(before, "size", "length")).files[0].reading),
            (std::vector<LineIndex>{3}));
}

TEST_P(Replacements, MissOnlyAFewUsesOfTheSameKindInTheirScope) {
  const auto missed = [](const std::string& in_scope, const std::string& elsewhere) {
    const std::string uses = "int one() {\n  int size = 1;\n  show(size);\n  keep(size);\n";
    const std::string rest = in_scope + "}\n\n" + elsewhere;
    const Report report =
        compare({file_pair("a.c", uses + rest, replaced(uses, "size", "length") + rest),
                 file_pair("notes.md", "The size.\n", "The size.\nMore.\n")});
    EXPECT_GT(report.replacements.at(0).remaining_count, 0U);
    return report.replacements.at(0).missed.size();
  };
  EXPECT_EQ(missed("  return size;\n", ""), 1U);
  EXPECT_EQ(missed("  return box.size + size(box);  // Its size.\n", ""), 0U);
  EXPECT_EQ(missed("", "int two(int size) {\n  return size;\n}\n"), 0U);
  EXPECT_EQ(missed("  f(size, size, size, size, size);\n", ""), 0U);
}

TEST_P(Replacements, AVersionIsOneWord) {
  const std::string before = "a 2.7.31\nb 2.7.31\nc 2.7.31\nd 12.7.31\n";
  const auto in_prose = [&](const std::string& version) {
    return compare({file_pair("a.md", before, replaced(before, " 2.7.31", version))});
  };
  const Report report = in_prose(" 2.9.4");
  EXPECT_EQ(replacements_in(report), Lines{"2.7.31>2.9.4 3"});
  EXPECT_EQ(report.replacements.at(0).remaining_count, 0);
  EXPECT_EQ(replacements_in(in_prose(" 2.7.31 beta")), Lines{"2.7.31>2.7.31 beta 3"});
}

/// Four lines that differ in one name, each with "@" replaced.
std::string four_times(const std::string& line, const std::string& words) {
  std::string text;
  for (const std::string name : {"north", "south", "east", "west"})
    text += replaced(replaced(line, "N", name), "@", words) + '\n';
  return text;
}

TEST_P(Replacements, OfAValueOrOfLogicNeverFoldInCode) {
  using Case = std::tuple<std::string, std::string, std::string, std::string>;
  const auto folds = [](const Case& each) {
    const auto& [path, line, from, to] = each;
    const Report report = compare({file_pair(path, four_times(line, from), four_times(line, to))});
    return !report.files[0].reading.mechanical.empty();
  };
  for (const Case& each : std::vector<Case>{{"a.go", "N.Verify = @", "true", "false"},
                                            {"a.py", "N = wait(@)", "30", "300"},
                                            {"a.c", "if (N @ limit) stop();", "<", "<="},
                                            {"a.c", "if (@N) stop();", "ready && ", "ready || "},
                                            {"a.js", "if (@allowed(N)) go();", "", "!"},
                                            {"a.py", "assert N @ seen", "in", "not in"},
                                            {"a.py", "N = check(@)", "a < b", "b < a"},
                                            {"a.py", "N = grant(\"@\")", "reader", "admin"},
                                            {"a.java", "N = open(@);", "lock", "null"},
                                            {"a.yml", "N: @", "deny", "allow"},
                                            {"a.json", "\"N\": \"@\",", "deny", "allow"},
                                            {"settings", "N_debug=@", "off", "on"}}) {
    EXPECT_FALSE(folds(each)) << std::get<1>(each);
  }
  for (const Case& each : std::vector<Case>{{"a.cpp", "N = @;", "NULL", "nullptr"},
                                            {"a.js", "@ N = load();", "var", "const"},
                                            {"a.c", "N(); // Since @.", "2023", "2024"},
                                            {"a.md", "N is @ by default.", "false", "true"},
                                            {"a.ts", "import N from \"./@\";", "old", "fresh"},
                                            {"a.yml", "@: N", "colour", "color"}}) {
    EXPECT_TRUE(folds(each)) << std::get<1>(each);
  }
}

TEST_P(Replacements, DoNotFoldWhereTheNewNameIsUsedAnywhereInTheFunctionOrClass) {
  const std::string uses = "        size = 1\n        show(size)\n        keep(size)\n";
  const std::string far(400, '\n');
  const auto folded = [&](const std::string& before) {
    const Report report = compare({file_pair("a.py", before, replaced(before, "size", "length"))});
    return folded_lines(report.files[0].reading).size();
  };
  const std::string head = "class A:\n    def one(self):\n";
  EXPECT_EQ(folded(head + uses + "    def two(self, length):\n        return length\n"), 2U);
  EXPECT_EQ(folded(head + uses + far + "        return length\n"), 0U);
  EXPECT_EQ(folded(head + uses + "        def inner():\n            return length\n"), 0U);
  EXPECT_EQ(folded(head + uses + "        return length(self)\n"), 0U);
  EXPECT_EQ(folded(head + uses + "        return f'{length}'\n"), 0U);
  EXPECT_EQ(folded(head + replaced(uses, "size", "self.size") +
                   "    def two(self):\n        return self.length\n"),
            0U);
}

TEST_P(Replacements, DoNotFoldAShorthandKey) {
  const auto folds = [](const std::string& last) {
    const std::string before = "const userId = 1;\nlog(userId);\ncheck(userId);\n" + last;
    const Report report = compare({file_pair("a.jsx", before, replaced(before, "userId", "id"))});
    return folded_lines(report.files[0].reading).size() > 2;
  };
  for (const std::string last :
       {"post({ userId });\n", "post({ a: [1], userId, b });\n",
        "post({\n  a, // Why.\n  userId\n});\n", "const { userId = 0 } = row;\n"}) {
    EXPECT_FALSE(folds(last)) << last;
  }
  for (const std::string last :
       {"post({ key: userId });\n", "post(a, userId, b);\n", "post({ list: [a, userId, b] });\n",
        "show(<A b={userId} />);\n"}) {
    EXPECT_TRUE(folds(last)) << last;
  }
}

TEST_P(Replacements, AreFoundInsideAMove) {
  const std::string body = function("parse", 8);
  const Report report = compare(body + stays, stays + replaced(body, "input", "source"));
  ASSERT_EQ(report.moves.size(), 1);
  ASSERT_EQ(report.replacements.size(), 1);
  EXPECT_EQ(report.replacements[0].new_words, "source");
  EXPECT_GE(folded_lines(report.moves[0].reading).size(), 8);
}

TEST_P(Replacements, AreFoundBesideInsertedLines) {
  const Report report = compare(weighings, replaced(in_grams, "c = ", "log(cherries);\nc = "));
  EXPECT_EQ(folded_lines(report.files[0].reading), (std::vector<LineIndex>{2, 4, 5}));
}

TEST_P(Replacements, AreNotLookedForInAGeneratedFile) {
  FilePair pair = file_pair("a.c", weighings, in_grams);
  pair.generated = true;
  EXPECT_EQ(replacements_in(compare({pair})), Lines{});
}

INSTANTIATE_TEST_SUITE_P(Units, Replacements, testing::Values(Unit::line, Unit::word),
                         [](const auto& each) {
                           return each.param == Unit::line ? "Line" : "Word";
                         });

}  // namespace
}  // namespace swapdiff::test
