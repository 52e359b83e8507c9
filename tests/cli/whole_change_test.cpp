#include <nlohmann/json.hpp>
#include <random>

#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

const auto says_only_paths = HasSubstr("Only the given paths were searched");

class WholeChangeTest : public ProgramTest {
 protected:
  [[nodiscard]] nlohmann::json report(const Words& arguments) const {
    return nlohmann::json::parse(git(Words{"swapdiff", "--format=json"} + arguments));
  }

  /// Adds files that have nothing to do with the move, and changes them.
  void change_other_files(int count) {
    for (int number = 0; number < count; ++number)
      write("other/" + std::to_string(number), lines("other" + std::to_string(number), 1));
  }
};

TEST_F(WholeChangeTest, APathShowsMovesFromAndToOtherFilesInEveryComparison) {
  move_between_files();
  const auto expect_both_ends = [&](const Words& comparison) {
    SCOPED_TRACE(::testing::PrintToString(comparison));
    EXPECT_THAT(git(Words{"swapdiff"} + comparison + Words{"--", "oven.py"}),
                AllOf(HasSubstr("moved from soup.py:9"), Not(HasSubstr("def chop"))));
    EXPECT_THAT(git(Words{"swapdiff"} + comparison + Words{"--", "soup.py"}),
                AllOf(HasSubstr("moved to oven.py:9"), Not(HasSubstr("def bake"))));
  };
  expect_both_ends({});
  expect_both_ends({"HEAD"});
  git({"add", "."});
  expect_both_ends({"--cached"});
  commit();
  for (const Words& comparison :
       {Words{"HEAD~", "HEAD"}, {"HEAD~...HEAD"}, {"show"}, {"log", "-1"}, {"log", "-1", "-Speel"}})
    expect_both_ends(comparison);
  EXPECT_THAT(git({"swapdiff", "log", "-1", "--follow", "--", "oven.py"}), HasSubstr("moved from"));
  EXPECT_THAT(git({"swapdiff", "show", "-R", "--", "oven.py"}), HasSubstr("moved to soup.py:9"));
}

TEST_F(WholeChangeTest, AnEditInsideAMoveShowsAtEitherEndInEveryView) {
  move_between_files();
  for (const std::string file : {"soup.py", "oven.py"}) {
    for (const std::string unit : {"--unit=line", "--unit=word"}) {
      for (const std::string format : {"unified", "side-by-side", "html"}) {
        EXPECT_THAT(git({"swapdiff", unit, "--width=160", "--format=" + format, "--", file}),
                    ::testing::ContainsRegex("[ >]77[^0-9]"))
            << file << ' ' << unit << ' ' << format;
      }
      for (const std::string format : {"summary", "markdown"}) {
        EXPECT_THAT(git({"swapdiff", unit, "--format=" + format, "--", file}),
                    AllOf(HasSubstr("1 of 8 changed lines needs reading"), HasSubstr("peel")))
            << file << ' ' << unit << ' ' << format;
      }
    }
  }
}

TEST_F(WholeChangeTest, FormatsForProgramsKeepToThePathsUnlessAsked) {
  move_between_files();
  EXPECT_THAT(report({"--", "oven.py"})["moves"], IsEmpty());
  const nlohmann::json asked = report({"--whole-change", "--", "oven.py"});
  EXPECT_THAT(files_in(asked.dump()), ElementsAre("modified oven.py oven.py"));
  EXPECT_THAT(moves_in(asked.dump()), ElementsAre("soup.py -> oven.py"));
  EXPECT_THAT(git({"swapdiff", "--no-whole-change", "--", "oven.py"}), HasSubstr("+ def peel"));
  for (const std::string format : {"--stat", "--name-status", "--numstat"}) {
    EXPECT_EQ(git({"swapdiff", "--whole-change", format, "--", "oven.py"}),
              git({"diff", format, "--", "oven.py"}));
  }
  EXPECT_EQ(git({"swapdiff", "--whole-change", "--format=patch", "--", "soup.py"}),
            git({"diff", "--", "soup.py"}));
  EXPECT_EQ(swapdiff({"--exit-code", "--", "nothing.py"}).status, 0);
}

TEST_F(WholeChangeTest, TheCheckSeesOtherFilesOnlyWhenAsked) {
  move_between_files();
  EXPECT_EQ(swapdiff({"--check-moves-only", "--whole-change", "--", "soup.py"}).status, 1);
  write("oven.py", step("bake") + step("peel"));
  EXPECT_EQ(swapdiff({"--check-moves-only", "--", "soup.py"}).status, 1);
  EXPECT_EQ(swapdiff({"--check-moves-only", "--whole-change", "--", "soup.py"}).status, 0);
}

TEST_F(WholeChangeTest, AReplacementIsNotExplainedByAnExampleThatIsHidden) {
  const auto calls = [](const std::string& file, const std::string& name) {
    return "start_" + file + "(" + name + ")\nfinish_" + file + "(" + name + ", 2)\n";
  };
  write("a.py", calls("a", "kettle") + step("peel"));
  write("b.py", calls("b", "kettle"));
  commit();
  write("a.py", calls("a", "cauldron"));
  write("b.py", calls("b", "cauldron") + step("peel"));
  for (const std::string file : {"a.py", "b.py"})
    EXPECT_GT(report({"--whole-change", "--", file})["reading"]["to_read"], 0) << file;
}

TEST_F(WholeChangeTest, PastTheBudgetItSaysThatOnlyThePathsWereSearched) {
  move_between_files();
  change_other_files(30);
  commit();
  EXPECT_THAT(git({"swapdiff", "show", "--", "oven.py"}),
              AllOf(HasSubstr("moved from"), Not(says_only_paths)));
  EXPECT_THAT(git({"swapdiff", "log", "-1", "--", "oven.py"}),
              AllOf(HasSubstr("+ def peel"), says_only_paths));
  change_other_files(401);
  commit();
  for (const std::string format : {"unified", "summary", "markdown", "html"}) {
    EXPECT_THAT(git({"swapdiff", "--format=" + format, "HEAD~2", "--", "oven.py"}),
                says_only_paths);
  }
  const ProcessResult json =
      swapdiff({"--format=json", "--whole-change", "HEAD~2", "--", "oven.py"});
  EXPECT_THAT(moves_in(json.out), IsEmpty());
  EXPECT_THAT(json.err, says_only_paths);
}

TEST_F(WholeChangeTest, AFileThatCannotBeReadOutsideThePathsCostsOnlyTheLinks) {
  move_between_files();
  commit();
  const std::string lost = id_of("HEAD:soup.py");
  remove(".git/objects/" + lost.substr(0, 2) + '/' + lost.substr(2));
  EXPECT_THAT(git({"swapdiff", "show", "--", "oven.py"}),
              AllOf(HasSubstr("+ def peel"), says_only_paths));
}

// Functions go to random files, and some get an edit that names itself.
TEST_F(WholeChangeTest, NoPathHidesAnEditOfTextThatItHeldOrHolds) {
  std::mt19937 random(28);  // NOLINT(cert-msc32-c, cert-msc51-cpp): the same on every run.
  const Words files = {"a.py", "b.py", "c.py"};
  for (int round = 0; round < 12; ++round) {
    std::map<std::string, std::string> before;
    std::map<std::string, std::string> after;
    std::map<std::string, Words> edits;
    for (const std::string name : {"wash", "peel", "chop", "bake", "stir", "sieve", "serve"}) {
      const std::string& from = files[random() % files.size()];
      const std::string& to = files[random() % files.size()];
      const std::string mark = "added_to_" + name;
      const std::array<std::string, 4> factors = {"heat", "heat", "heat * " + mark,
                                                  "heat\n    " + mark + "()"};
      const std::string& factor = factors.at(random() % factors.size());
      before[from] += step(name);
      after[to] += step(name, factor);
      if (factor != "heat") edits[from].push_back(mark), edits[to].push_back(mark);
    }
    for (const std::string& file : files) write(file, before[file]);
    commit();
    for (const std::string& file : files) write(file, after[file]);
    for (const auto& [file, marks] : edits) {
      const std::string shown = git({"swapdiff", "--", file});
      EXPECT_GT(report({"--whole-change", "--", file})["reading"]["to_read"], 0) << shown;
      for (const std::string& mark : marks) {
        // Where no move is found, the function is deleted in full view.
        const std::string name = mark.substr(mark.rfind('_') + 1);
        EXPECT_THAT(shown, ::testing::AnyOf(HasSubstr(mark), HasSubstr("- def " + name)));
      }
    }
  }
}

}  // namespace
}  // namespace swapdiff::test
