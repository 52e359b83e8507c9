#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

const auto has_both_ends =
    AllOf(HasSubstr("moved from soup.py:9"), HasSubstr("moved to oven.py:9"));
const auto has_no_move = AllOf(HasSubstr("+ def peel"), Not(HasSubstr("moved")));

class FileByFileTest : public ProgramTest {
 protected:
  void SetUp() override {
    move_between_files();
    git({"swapdiff", "install"});
  }

  [[nodiscard]] std::string difftool(const Words& arguments) const {
    return git(Words{"difftool", "-y", "-t", "swapdiff"} + arguments);
  }
  [[nodiscard]] std::string external(const Words& arguments) const {
    return check(Words{"env", "GIT_EXTERNAL_DIFF=git-swapdiff", "git"} + arguments);
  }

  void expect_moves(const Words& arguments) const {
    SCOPED_TRACE(::testing::PrintToString(arguments));
    EXPECT_THAT(difftool(arguments), AllOf(has_both_ends, Not(HasSubstr("alone"))));
    EXPECT_THAT(external(Words{"diff"} + arguments), has_both_ends);
  }

  static std::size_t count_hints(const std::string& shown) {
    std::size_t count = 0;
    for (std::size_t at = 0; (at = shown.find("difftool -d", at)) != std::string::npos; ++at)
      ++count;
    return count;
  }
};

TEST_F(FileByFileTest, SeesMovesForTheWorkTreeTheIndexAndCommits) {
  expect_moves({});
  expect_moves({"HEAD", "--", "soup.py", "oven.py"});
  git({"add", "."});
  expect_moves({"--cached"});
  expect_moves({"--staged", "-M", "HEAD"});
  commit();
  expect_moves({"HEAD~", "HEAD"});
  expect_moves({"HEAD^!"});
  expect_moves({"HEAD~...HEAD", "soup.py", "oven.py"});
  expect_moves({"-R", "HEAD", "HEAD~"});
  write("sub/untracked", "");
  change_directory("sub");
  expect_moves({"HEAD~", "--", ".."});
}

TEST_F(FileByFileTest, EachCallShowsWhatThatPathAloneDoes) {
  write("soup.py", step("wash") + step("chop") + lines("unrelated", 3));
  EXPECT_EQ(difftool({}), git({"swapdiff", "oven.py"}) + git({"swapdiff", "soup.py"}));
}

TEST_F(FileByFileTest, AFileThatIsDeclinedCostsNoOther) {
  const std::string shown = git({"difftool", "-t", "swapdiff"}, "n\ny\n");
  EXPECT_THAT(shown, AllOf(HasSubstr("moved to oven.py:9"), HasSubstr("heat * 77"),
                           Not(HasSubstr("moved from"))));
}

TEST_F(FileByFileTest, WorksWithoutACache) {
  write("../not-a-directory", "");
  set_variable("XDG_CACHE_HOME", path("../not-a-directory"));
  expect_moves({});
  commit();
  EXPECT_EQ(count_hints(external({"show", "--ext-diff"})), 1);
}

TEST_F(FileByFileTest, TrustsNoComparisonThatHasOtherBytes) {
  write(".git/info/attributes", "*.py diff=loud\n");
  git({"config", "diff.loud.textconv", "cat"});
  write_executable("../wrapper", R"(#!/bin/sh
sed s/minutes/seconds/ "$5" >"$HOME/other"
exec git-swapdiff "$1" "$2" "$3" "$4" "$HOME/other" "$6" "$7"
)");
  const std::string shown =
      check({"env", "GIT_EXTERNAL_DIFF=" + path("../wrapper"), "git", "diff"});
  EXPECT_THAT(shown, AllOf(has_no_move, HasSubstr("seconds")));
  EXPECT_EQ(count_hints(shown), 1);
}

TEST_F(FileByFileTest, InDoubtItComparesEachFileAloneAndSaysSoOnceInARun) {
  commit();
  for (int run = 0; run < 2; ++run) {
    const std::string shown = external({"log", "-p", "--ext-diff"});
    EXPECT_THAT(shown, has_no_move);
    EXPECT_EQ(count_hints(shown), 1);
  }
}

TEST_F(FileByFileTest, FallsBackPastTheBudget) {
  for (int number = 0; number < 101; ++number) write("other/" + std::to_string(number), "");
  commit();
  const std::string shown = difftool({"HEAD~", "HEAD", "--", "*.py"});
  EXPECT_THAT(shown, has_no_move);
  EXPECT_EQ(count_hints(shown), 1);
}

TEST_F(FileByFileTest, NeverRunsTheCommandLineThatItReads) {
  const std::string shown = external({"diff", "--output=" + path("../patch")});
  EXPECT_THAT(shown + read("../patch"), HasSubstr("heat * 77"));
  EXPECT_THAT(read("../patch"), Not(HasSubstr("diff --git")));
}

}  // namespace
}  // namespace swapdiff::test
