#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class ExternalDiffTest : public ProgramTest {
 protected:
  std::string diff_through_us(const Words& arguments, const std::string& flags = "--format=json") {
    return check(Words{"env", "GIT_EXTERNAL_DIFF=git-swapdiff " + flags, "git", "diff"} +
                 arguments);
  }

  std::string difftool(const Words& arguments) {
    git({"swapdiff", "install"});
    return git(Words{"-c", "swapdiff.format=json", "difftool", "-y", "-t", "swapdiff"} + arguments);
  }
};

TEST_F(ExternalDiffTest, ShowsTheSameAsADirectCall) {
  make_a_move();
  EXPECT_EQ(diff_through_us({}, ""), git({"swapdiff"}));
  EXPECT_EQ(diff_through_us({}, "--exit-code -U 1"), git({"swapdiff", "-U1"}));
}

TEST_F(ExternalDiffTest, KnowsEveryKindOfChange) {
  write("deleted", "deleted\n");
  write("before", lines("renamed", 9));
  write("mode", "mode\n");
  write("retyped", "a file\n");
  symlink("link", "here");
  commit();
  remove("deleted");
  remove("before");
  write("added", "added\n");
  write("later", lines("renamed", 10));
  write_executable("mode", "mode\n");
  symlink("retyped", "a link");
  symlink("link", "there");
  commit();
  for (const Words& range : {Words{"HEAD~", "HEAD"}, {"HEAD~"}}) {
    EXPECT_EQ(diff_through_us(range, "--format=patch"),
              git(Words{"swapdiff", "--format=patch"} + range));
  }
}

TEST_F(ExternalDiffTest, PathsMayLookLikeFlagsOrCommands) {
  const Words names{"--", "--help", "-w", "install", "log"};
  commit();
  for (const std::string& name : names) write(name, name + "\n");
  commit();
  Words expected;
  for (const std::string& name : names) expected.push_back("added null " + name);
  EXPECT_EQ(files_in(diff_through_us({"HEAD~"})), expected);
}

TEST_F(ExternalDiffTest, TakesEightArgumentsAndTwoPlainNames) {
  write("one", "one\n");
  write("two", "two\n");
  const Words eight{"--format=json", "a",       "one",    "1111111", "100644",
                    "two",           "2222222", "100644", "b"};
  EXPECT_THAT(files_in(check(Words{"git-swapdiff"} + eight)), ElementsAre("renamed a b"));
  set_variable("GIT_EXTERNAL_DIFF", "git-swapdiff --format=json");
  EXPECT_THAT(files_in(run({"git", "diff", "--no-index", "one", "two"}).out),
              ElementsAre("modified one two"));
}

TEST_F(ExternalDiffTest, TakesOneArgumentForAnUnmergedPath) {
  write("install", "base\n");
  commit();
  git({"checkout", "--quiet", "-b", "side"});
  write("install", "side\n");
  commit();
  git({"checkout", "--quiet", "main"});
  write("install", "main\n");
  commit();
  ASSERT_EQ(run({"git", "merge", "side"}).status, 1);
  EXPECT_THAT(files_in(diff_through_us({"--cached"})), ElementsAre("unmerged install install"));
}

TEST_F(ExternalDiffTest, AWrapperCanStillCallForTwoFiles) {
  make_a_move();
  write_executable("../wrapper", "#!/bin/sh\ngit swapdiff --format=json \"$2\" \"$5\"; true\n");
  set_variable("GIT_EXTERNAL_DIFF", path("../wrapper"));
  EXPECT_EQ(moves_in(git({"diff"})).size(), 1);
}

TEST_F(ExternalDiffTest, DifftoolShowsTheRealPath) {
  make_a_move("sub/it's here.txt");
  check({"chmod", "+x", "sub/it's here.txt"});
  write("-added", "added\n");
  commit();
  for (const Words& range : {Words{"HEAD~", "HEAD"}, {"HEAD~"}}) {
    EXPECT_THAT(files_in(difftool(Words{"--trust-exit-code"} + range)),
                ElementsAre("added null -added", "modified sub/it's here.txt sub/it's here.txt"));
  }
}

TEST_F(ExternalDiffTest, DifftoolNeedsNoInstallationWithExtcmd) {
  make_a_move("sub/moved.txt");
  for (const char* mode : {"--no-prompt", "--dir-diff"}) {
    EXPECT_EQ(git({"difftool", mode, "--extcmd=git-swapdiff"}), git({"swapdiff"}));
  }
}

TEST_F(ExternalDiffTest, DirectoryDifftoolFindsMovesBetweenFiles) {
  write("a.txt", lines("a", 9) + lines("traveller", 4));
  write("sub/b.txt", lines("b", 9));
  write("gone.txt", "gone\n");
  commit();
  write("a.txt", lines("a", 9));
  write("sub/b.txt", lines("traveller", 4) + lines("b", 9));
  remove("gone.txt");
  const std::string from_work_tree = difftool({"-d"});
  EXPECT_EQ(from_work_tree, git({"swapdiff", "--format=json"}));
  EXPECT_THAT(moves_in(from_work_tree), ElementsAre("a.txt -> sub/b.txt"));
  commit();
  EXPECT_EQ(difftool({"-d", "HEAD~", "HEAD"}), from_work_tree);
}

}  // namespace
}  // namespace swapdiff::test
