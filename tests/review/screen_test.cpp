#include <random>

#include "report/queries.h"
#include "review/reviewer.h"
#include "wording/glyph.h"

namespace swapdiff::test {
namespace {

/// `peel` goes from a.c to b.c, and its tenth step changes.
std::vector<FilePair> edited_move() {
  return {modified("a.c", function("wash", 30) + function("peel", 20), function("wash", 30)),
          modified("b.c", function("boil", 30),
                   function("boil", 30) + replaced(function("peel", 20), "_10(input)", "_10(77)"))};
}

TEST(ReviewScreen, CrossesALinkAndComesBack) {
  Reviewer reviewer(edited_move(), "");
  EXPECT_THAT(reviewer.line_after("]"), HasSubstr("peel_step_10(input)"));
  const std::string before = reviewer.type("");
  EXPECT_THAT(before, testing::StartsWith(" b.c   int peel(int input) {"));
  EXPECT_THAT(reviewer.line_after("o"), HasSubstr("moved to b.c"));
  EXPECT_THAT(reviewer.line_after("o"), HasSubstr("moved from a.c"));
  EXPECT_EQ(reviewer.type("\x0f\x0f"), before);
}

TEST(ReviewScreen, OpensFoldsAndGapsInPlace) {
  Reviewer reviewer(edited_move(), "");
  const std::string before = reviewer.type("j");
  EXPECT_THAT(reviewer.type("\n"), HasSubstr("wash_step_2("));
  EXPECT_EQ(reviewer.type("jj\n"), before);
}

TEST(ReviewScreen, SearchesInsideFoldsAndLeavesOthersShut) {
  Reviewer reviewer(edited_move(), "");
  EXPECT_THAT(reviewer.line_after("/PEEL_step_4(\n"), HasSubstr("a.c"));
  EXPECT_THAT(reviewer.type(""), HasSubstr("Not found"));
  EXPECT_THAT(reviewer.line_after("/peel_step_4(\n"), HasSubstr("peel_step_4("));
  EXPECT_THAT(reviewer.line_after("/_step_7(\n"), HasSubstr("peel_step_7("));
  EXPECT_THAT(reviewer.line_after("N"), HasSubstr("boil_step_7("));
  EXPECT_THAT(reviewer.line_after("/moved to\n"), HasSubstr("moved to b.c"));
  EXPECT_THAT(reviewer.type(""), Not(HasSubstr("wash_step_7(")));
}

TEST(ReviewScreen, ListsFilesByRoleWithTheirDefinitions) {
  Reviewer reviewer({added("README.md", "Text\n"), added("tests/a.c", function("check", 2)),
                     added("z.c", function("boil", 2))},
                    "");
  EXPECT_THAT(reviewer.type("\t"),
              testing::ContainsRegex("source *\n  z.c +5 \n    boil, added +4 \ntest *\n"));
  EXPECT_THAT(reviewer.line_after("jjj\n"), HasSubstr("int check("));
}

TEST(ReviewScreen, StopsAtWhatNoLineShows) {
  FilePair script = modified("c.sh", "true\n", "true\n");
  script.new_file.value().mode = FileMode::executable;
  Reviewer reviewer(
      {renamed("old", "a.txt", "same\n"), modified("b.png", {"\0a", 2}, {"\0b", 2}), script}, "");
  EXPECT_THAT(reviewer.line_after("]"), HasSubstr("b.png"));
  EXPECT_THAT(reviewer.type("x"), HasSubstr("1 other change"));
  EXPECT_THAT(reviewer.line_after("]"), HasSubstr("c.sh"));
  EXPECT_THAT(reviewer.type("x"), HasSubstr("All read"));
}

TEST(ReviewScreen, PastedTextIsNoCommand) {
  Reviewer reviewer(edited_move(), "");
  reviewer.type("]");
  static_cast<void>(press(reviewer.state, {.code = 'X', .is_pasted = true}));
  EXPECT_EQ(reviewer.lines_left(), 2);
}

class RandomReviews : public testing::TestWithParam<Unit> {};

TEST_P(RandomReviews, TheStopsShowEveryRowThatNeedsReadingAndNoOther) {
  for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Reviewer reviewer(random_code_change(seed), "", GetParam(), {80, 9});
    ReviewState& state = reviewer.state;
    if (seed % 2 == 1) reviewer.type("s");
    std::set<Spot> seen;
    for (Spot last = state.viewport.cursor();
         reviewer.type("]"), state.viewport.cursor() != last;) {
      last = state.viewport.cursor();
      EXPECT_TRUE(state.sheet.item(last).row->needs_reading);
      for (const Spot at : state.viewport.visible()) seen.insert(at);
    }
    for (Spot at = {1}; at.section < state.sheet.section_count(); ++at.section) {
      for (at.item = 0; at.item < state.sheet.items(at.section).size(); ++at.item) {
        const Row* row = state.sheet.item(at).row;
        EXPECT_TRUE(row == nullptr || !row->needs_reading || seen.contains(at));
      }
    }
  }
}

TEST_P(RandomReviews, MarkingEachStopLeavesNothing) {
  for (unsigned seed = 0; seed < 300 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Reviewer reviewer(random_code_change(seed), "", GetParam());
    const Report& report = reviewer.state.change.report;
    for (const FileTally& each : tally_files(report)) {
      std::uint64_t sum = 0;
      for (const ReviewHunk& hunk : review_hunks(report, *each.file)) sum += hunk.lines_to_read;
      EXPECT_EQ(sum, each.tally.to_read());
    }
    for (std::uint64_t left = 0; (left = reviewer.lines_left()) > 0;) {
      reviewer.type("]x");
      ASSERT_LT(reviewer.lines_left(), left);
    }
  }
}

TEST_P(RandomReviews, AnyKeysLeaveASafeScreenThatFits) {
  constexpr std::string_view keys = "jjjk b\x04\x15gG][}{)(o\x0f\n\n\n/nNxXvcdDy\t\x1bsl?e_ ";
  for (unsigned seed = 0; seed < 40 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::vector<FilePair> pairs = random_code_change(seed);
    pairs.push_back(
        added("\x1b]0;x\a日本.txt", "\x1b[2J 日本語\xff\t" + std::string(300, 'w') + '\n'));
    Reviewer reviewer(pairs, "", GetParam());
    for (int step = 0; step < 200; ++step) {
      if (step % 40 == 39) reviewer.state.fit({random() % 180, random() % 30});
      if (step % 17 == 0)
        static_cast<void>(press(reviewer.state, {Key::click, random() % 180, random() % 30}));
      const std::vector<std::string> screen =
          lines_of(reviewer.type(keys.substr(random() % keys.size(), 1)));
      ASSERT_EQ(screen.size(), reviewer.state.window.rows);
      for (const std::string& line : screen) {
        ASSERT_EQ(line.find_first_of("\x1b\a\t\xff"), line.npos) << line;
        ASSERT_LE(display_width(line), std::max<std::size_t>(reviewer.state.window.columns, 24))
            << line;
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Units, RandomReviews, testing::Values(Unit::line, Unit::word));

}  // namespace
}  // namespace swapdiff::test
