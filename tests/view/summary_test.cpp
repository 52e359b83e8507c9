#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <regex>

#include "view/render.h"
#include "wording/glyph.h"

namespace swapdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string weighing =
    "  grams = sum_of_weights(order);\n  cents = BASE_CENTS + grams / 100;\n"
    "  if (order->abroad) cents += CUSTOMS_CENTS;\n";

Report refactored_shop() {
  return compare({modified(
      "shop.c",
      "int checkout(Order* order) {\n  reserve(order);\n" + weighing +
          "  return charge(cents);\n}\n\n" + function("give_back", 4) + function("stays", 20) +
          function("legacy", 2),
      "int checkout(Order* order) {\n  reserve(order);\n  return charge(shipping(order));\n}\n\n" +
          replaced(function("give_back", 4), "give_back(", "refund(") + function("stays", 20) +
          "int shipping(Order* order) {\n" + weighing + "  return cents;\n}\n")});
}

TEST(Summary, SaysWhatHappenedToEachFunction) {
  EXPECT_THAT(render(refactored_shop(), view(Format::summary)),
              HasSubstr("\n   extracted  shipping from checkout\n   renamed    give_back → refund\n"
                        "   edited     checkout +1 -1\n   deleted    legacy\n"));
}

TEST(Summary, OfOneLineIsTwoLines) {
  const std::string text = function("pay", 5);
  const Report report = compare({modified("a.c", text, replaced(text, "step_2", "step_two"))});
  EXPECT_EQ(render(report, view(Format::summary)),
            " a.c | +1 -1, 2 to read +-\n   edited     pay +1 -1\n");
}

TEST(Summary, HasOneLineForARenameInFortyFunctions) {
  std::string before;
  std::string after;
  for (int number = 0; number < 40; ++number) {
    const std::string text = function("user" + std::to_string(number), 2);
    before += replaced(text, "}\n", "  weigh(input);\n}\n");
    after += replaced(text, "}\n", "  weigh_grams(input);\n}\n");
  }
  const std::string summary =
      render(compare({modified("a.c", before, after)}), view(Format::summary));
  EXPECT_THAT(summary, HasSubstr("weigh → weigh_grams, 40 times"));
  EXPECT_THAT(summary, Not(HasSubstr("user")));
}

TEST(Summary, FitsTheScreenWithMostToReadFirst) {
  for (const int files : {1, 3, 9, 40}) {
    std::vector<FilePair> pairs;
    for (int file = 0; file < files; ++file) {
      const std::string prefix = "f" + std::to_string(file) + "_";
      std::string after = replaced(function(prefix + "edited", 9), "step_2", "step_two");
      for (int added = 0; added <= 3 * file + 30; ++added)
        after += function(prefix + "new_function_" + std::to_string(added), 1);
      pairs.push_back(modified(prefix + ".c",
                               "void " + prefix + "gone() {\n}\n" + function(prefix + "edited", 9),
                               after));
    }
    const Report report = compare(std::move(pairs));
    for (const auto& [width, height] : {std::pair(40U, 12U), {80U, 24U}, {200U, 60U}}) {
      ViewOptions options = view(Format::summary);
      options.width = width;
      options.height = height;
      const std::vector<std::string> lines = lines_of(render(report, options));
      EXPECT_LT(lines.size(), height) << files << " files";
      for (const std::string& line : lines) EXPECT_LE(display_width(line), width) << line;
      EXPECT_THAT(lines.at(0), HasSubstr("f" + std::to_string(files - 1) + "_.c"));
      EXPECT_TRUE(lines.at(1).starts_with("   ")) << lines.at(1);
    }
  }
}

TEST(Banners, SayWhatTheSummaryDoesAndQuoteNoFirstLine) {
  for (const Format format : {Format::unified, Format::side_by_side, Format::html}) {
    ViewOptions options = view(format);
    options.width = 300;
    EXPECT_THAT(render(refactored_shop(), options), HasSubstr("shipping, extracted from checkout"));
    const std::string text = function("parse_args", 20);
    const Report within = compare({modified("a.c", replaced(text, "{\n", "{\n" + weighing),
                                            replaced(text, "}\n", weighing + "}\n"))});
    EXPECT_THAT(render(within, options), HasSubstr("moved within parse_args"));
    const Report outside = compare({modified("a.c", weighing + text, text + weighing)});
    EXPECT_THAT(render(outside, options), Not(testing::ContainsRegex("(: |<q>)grams")));
  }
}

TEST(Json, ListsDefinitionsWithTheirPlaces) {
  const auto all =
      nlohmann::json::parse(render(refactored_shop(), view(Format::json)))["definitions"];
  ASSERT_EQ(all.size(), 4U);
  nlohmann::json extracted = all[2];
  EXPECT_EQ(extracted["new"]["name"], "shipping");
  EXPECT_EQ(extracted["new"]["path"], "shop.c");
  EXPECT_EQ(extracted["new"]["count"], 6);
  extracted.erase("new");
  EXPECT_EQ(extracted,
            nlohmann::json::parse(R"({"change": "extracted", "kind": "function", "old": null,
      "hosts": ["checkout"], "shifts": [], "signature": null,
      "deleted": 0, "inserted": 2, "to_read": 3})"));
}

TEST(Page, HasATargetForEachLinkToADefinition) {
  const std::string page = render(refactored_shop(), view(Format::html));
  for (int number = 1; number <= 4; ++number) {
    const std::string id = "definition-" + std::to_string(number) + '"';
    EXPECT_EQ(occurrences(page, "href=\"#" + id), 2U) << "at the side, and in the overview";
    EXPECT_EQ(occurrences(page, "id=\"" + id), 1U);
  }
}

TEST(Markdown, IsTheSummaryAsAList) {
  EXPECT_THAT(
      render(refactored_shop(), view(Format::markdown)),
      HasSubstr(
          "\n  - extracted `shipping` from `checkout`\n  - renamed `give_back` → `refund`\n"));
}

TEST(Markdown, KeepsNamesAndPathsInCodeSpans) {
  Commit commit;
  commit.id = std::string(40, 'a');
  commit.message = "Thank @someone for <b>#1</b>\n";
  const std::string text =
      render(compare({modified("[a](b)\n# `x`.md", "# Old\n",
                               "# Old\n\n## `` <img src=x> ``` @all`\n\nText.\n")}),
             view(Format::markdown), &commit);
  EXPECT_THAT(text, HasSubstr("```` `` <img src=x> ``` @all` ````"));
  const std::string outside = std::regex_replace(text, std::regex("(`+)(?!`).*?[^`]\\1(?!`)"), "");
  EXPECT_EQ(outside.find_first_of("<[@`"), outside.npos) << outside;
}

std::string summary_of(const std::string& path, const std::string& before,
                       const std::string& after) {
  ViewOptions options = view(Format::summary);
  options.width = 120;
  return render(compare({modified(path, before, after)}), options);
}

TEST(Summary, SaysWhatChangedInAHead) {
  const std::string python = "@login_required\ndef pay(order):\n    charge(order.total)\n";
  EXPECT_THAT(summary_of("a.py", python, replaced(python, "(order)", "(order, fast=False)")),
              HasSubstr("pay +1 -1 (gained fast=False)"));
  EXPECT_THAT(summary_of("a.py", python, replaced(python, "@login_required\n", "")),
              HasSubstr("(lost @login_required)"));
  const std::string java =
      "class A {\n  private int pay(int n) {\n    return n;\n  }\n\n  int pay(long n) {\n    "
      "return 2;\n  }\n}\n";
  EXPECT_THAT(summary_of("A.java", java, replaced(java, "private", "public")),
              HasSubstr("A.pay(int n) +1 -1 (private → public)"));
  EXPECT_THAT(summary_of("A.java", java, replaced(java, "2", "3")),
              HasSubstr("A.pay(long n) +1 -1\n"));
}

TEST(Summary, NamesConstantsAndKeysWithShortValues) {
  EXPECT_THAT(summary_of("a.c", "#define LIMIT 5\n", "#define LIMIT 50\n"),
              HasSubstr("LIMIT (5 → 50)"));
  EXPECT_THAT(summary_of("a.yml", "oven:\n  heat: 5\n", "oven:\n  heat: 50\n"),
              HasSubstr("oven.heat (5 → 50)"));
  EXPECT_THAT(render(compare({added("a.yml", "oven:\n  heat: 5\n")}), view(Format::summary)),
              Not(HasSubstr("oven")));
}

TEST(Summary, PutsSourceFirstAndCountsTheRestByRole) {
  std::vector<FilePair> pairs = {added("yarn.lock", function("lock", 99)),
                                 added("docs/a.md", "Text\n")};
  for (int file = 0; file < 30; ++file) {
    const std::string name = "part" + std::to_string(file);
    pairs.push_back(added("tests/" + name + ".c", function(name, 20)));
  }
  pairs.push_back(added("zoo.c", function("feed", 1)));
  const Report report = compare(pairs);
  ViewOptions options = view(Format::summary);
  const std::string summary = render(report, options);
  EXPECT_THAT(summary, ::testing::StartsWith(" zoo.c"));
  EXPECT_THAT(summary, ::testing::ContainsRegex("more files: [0-9]+ test, 1 docs, 1 lock"));
  options.whole_lines = true;
  EXPECT_THAT(render(report, options), Not(HasSubstr("more")));
  EXPECT_THAT(render(report, view(Format::markdown)), HasSubstr("<details>"));
}

}  // namespace
}  // namespace swapdiff::test
