#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

const std::string model = function("model", 8);

/// Each move and then each copy, as "WHAT old line>new line".
Lines links_of(const Report& report) {
  Lines links;
  const auto add = [&](const char* what, const Move& link) {
    links.push_back(what + std::to_string(link.from.region.lines.begin) + '>' +
                    std::to_string(link.to.region.lines.begin));
  };
  for (const Move& move : report.moves) add("moved ", move);
  for (const Copy& copy : report.copies)
    add(copy.role == CopyRole::added ? "added " : "removed ", copy);
  return links;
}

TEST(Copies, ListOnlyTheirDifferences) {
  const std::string copy = replaced(model, "input, 4", "input, 44");
  const Report report = sound_diff(model + stays, model + stays + copy);
  ASSERT_EQ(links_of(report), Lines{"added 0>48"});
  EXPECT_EQ(
      edits_of(report, report.copies[0]),
      Lines{"content -    input = model_step(input, 4);\n+    input = model_step(input, 44);\n"});
  EXPECT_EQ(other_changes(report), Lines{"content -+" + copy});
}

TEST(Copies, AreFoundByWord) {
  const Report report = sound_diff(
      model + stays, model + stays + replaced(model, "input, 4", "input, 44"), by_word());
  ASSERT_EQ(links_of(report), Lines{"added 0>48"});
  EXPECT_EQ(edits_of(report, report.copies[0]), Lines{"content -4+44"});
}

TEST(Copies, ComeFromAnyPartOfAChangedFile) {
  const Report report = sound_diff({file_pair("a.c", model + stays, model + stays + "int more;\n"),
                                    file_pair("b.c", std::nullopt, model)});
  EXPECT_EQ(links_of(report), Lines{"added 0>0"});
}

TEST(Copies, LinkEachMergedDuplicateToWhatRemains) {
  const Report report =
      sound_diff({file_pair("a.c", model + stays, stays), file_pair("b.c", stays + model, stays),
                  file_pair("shared.c", std::nullopt, model)});
  ASSERT_EQ(report.moves.size(), 1U);
  ASSERT_EQ(report.copies.size(), 1U);
  EXPECT_EQ(report.copies[0].role, CopyRole::removed);
  EXPECT_NE(report.copies[0].from.file, report.moves[0].from.file);
  EXPECT_EQ(report.copies[0].to.file, report.moves[0].to.file);
}

TEST(Copies, AreNotImportsLicencesOrStockLines) {
  const Lines common = {
      "/*\n * Copyright The Orchard Project.\n * Permission is granted to use this under the "
      "licence\n"
      " * that comes with it, without any warranty whatever.\n */\n",
      "#define USE_LARGE_FILE_OFFSETS\n#include <orchard/harvest_plan.h>\n#include "
      "<orchard/weather_station.h>\n"
      "#include <orchard/irrigation_valve.h>\n#include <orchard/storage_cellar.h>\n",
      "    if (error) {\n        return NULL;\n    } else {\n        break;\n    }\n"};
  for (const std::string& text : common) {
    EXPECT_EQ(links_of(sound_diff({file_pair("a.c", text + stays, text + stays + "int more;\n"),
                                   file_pair("b.c", std::nullopt, text)})),
              Lines{})
        << text;
  }
}

TEST(Copies, AreNotImportsInBrackets) {
  std::string head = "package orchard\n\nimport (\n";
  for (const std::string name : {"harvest_plan", "weather_station", "irrigation_valve",
                                 "storage_cellar", "pruning_calendar", "market_prices"})
    head += "\t\"example.org/gardeners/" + name + "\"\n";
  head += ")\n\n";
  EXPECT_EQ(links_of(sound_diff({file_pair("a.go", head + stays, head + stays + "var more int\n"),
                                 file_pair("b.go", std::nullopt, head)})),
            Lines{});
}

TEST(Copies, KeepMostOfTheirLines) {
  const std::string first = function("measure", 12);
  const auto copies_with = [&](std::size_t edits) {
    std::string copy = first;
    for (std::size_t at = 0; edits > 0; --edits) copy.insert(at = copy.find(");", at + 8), ", 1");
    return sound_diff(
               {file_pair("a.c", first, first + "int x;\n"), file_pair("b.c", std::nullopt, copy)})
        .copies;
  };
  EXPECT_EQ(copies_with(2).size(), 1U);
  EXPECT_EQ(copies_with(11).size(), 0U);
}

TEST(Copies, AreNotANewTestThatIsBuiltLikeAnother) {
  const std::string first =
      "def adds_apples():\n    basket = Basket(owner=visitor)\n    basket.add(apples)\n"
      "    receipt = checkout(basket, register)\n    assert receipt.total == expected_total\n"
      "    assert receipt.printed_on == today()\n    assert register.drawer_is_closed()\n\n";
  const auto copies_in = [&](const std::string& path) {
    return sound_diff({file_pair(path, first, first + replaced(first, "apples", "pears"))}).copies;
  };
  EXPECT_EQ(copies_in("shop.py").size(), 1U);
  EXPECT_EQ(copies_in("tests/shop.py").size(), 0U);
}

TEST(Copies, AreNotLookedForWithoutMoves) {
  DiffOptions options;
  options.find_moves = false;
  EXPECT_EQ(links_of(sound_diff(model + stays, model + stays + model, options)), Lines{});
}

// A greedy pairing gives the old block the first of its equals, which lies past one more file.
TEST(Occurrences, TheOneThatMovedIsTheOneWithTheFewestSwaps) {
  const Report report =
      sound_diff({file_pair("a.c", stays, model + stays),
                  file_pair("b.c", function("other", 30), function("other", 30) + model),
                  file_pair("c.c", function("third", 30) + model, function("third", 30))});
  EXPECT_EQ(links_of(report), (Lines{"moved 35>35", "added 35>0"}));
}

}  // namespace
}  // namespace swapdiff::test
