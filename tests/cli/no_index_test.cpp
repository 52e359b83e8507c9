#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

using NoIndexTest = ProgramTest;

TEST_F(NoIndexTest, ComparesFilesAsGitDoes) {
  write("log", lines("same", 5));
  write("show", lines("same", 6));
  write("-dash", lines("same", 5));
  write("folder/log", lines("same", 7));
  symlink("link", "log");
  symlink("other-link", "show");
  for (const Words& operands : {Words{"log", "show"},
                                {"-R", "--name-status", "log", "show"},
                                {"log", "log"},
                                {"--", "log", "-dash"},
                                {"/dev/null", "log"},
                                {"log", "/dev/null"},
                                {"log", "folder"},
                                {"folder/", "log"},
                                {"link", "other-link"},
                                {"--quiet", "log", "show"}}) {
    expect_same_as_git(Words{"--no-index"} + operands);
  }
}

TEST_F(NoIndexTest, ComparesDirectoriesAsGitDoes) {
  for (const std::string side : {"old/", "new/"}) {
    write(side + "same.txt", "same\n");
    write(side + "deep/er/edited.txt", side + "\n");
    write(side + "mode.sh", "true\n");
    symlink(side + "link", side);
  }
  write_executable("new/mode.sh", "true\n");
  write("old/gone.txt", "gone\n");
  write("new/deep.txt", "added\n");
  write("old/turns", "a file\n");
  write("new/turns/into.txt", "a directory\n");
  write("old/before.txt", lines("renamed", 9));
  write("new/later.txt", lines("renamed", 10));
  expect_same_as_git({"--no-index", "old", "new"});
  expect_same_as_git({"--no-index", "--name-status", "old/", "new/"});
  expect_same_as_git({"--no-index", "--name-status", "--no-renames", "old", "new"});
}

TEST_F(NoIndexTest, FindsMovesBetweenFiles) {
  write("old/a.txt", lines("a", 9) + lines("traveller", 4));
  write("new/a.txt", lines("a", 9));
  write("old/b.txt", lines("b", 9));
  write("new/b.txt", lines("traveller", 4) + lines("b", 9));
  check({"mkfifo", "new/pipe"});
  EXPECT_THAT(moves_in(swapdiff({"--no-index", "--format=json", "old", "new"}).out),
              ElementsAre("old/a.txt -> new/b.txt"));
}

TEST_F(NoIndexTest, ReadsPipes) {
  write("file", lines("a", 5000));
  for (const char* name : {"-", "/dev/stdin"}) {
    EXPECT_EQ(swapdiff({"--no-index", "file", name}, lines("a", 5000)).status, 0);
    EXPECT_THAT(swapdiff({"--no-index", "file", name}, lines("a", 5001)).out, HasSubstr("a5001"));
  }
  EXPECT_THAT(shell("git swapdiff <(echo one) <(echo two)").out, HasSubstr("two"));
}

TEST_F(NoIndexTest, IsImpliedOutsideTheWorkTree) {
  write("inside", "one\n");
  write("../home/one", "one\n");
  write("../home/two", "two\n");
  expect_same_as_git({"inside", "../home/two"});
  change_directory("../home");
  expect_same_as_git({"one", "two"});
  EXPECT_TRUE(failed_with(swapdiff({"one", "absent"}), "absent"));
}

TEST_F(NoIndexTest, StillTellsWhetherFilesOverTheLimitDiffer) {
  const std::string large = lines("large", 3000);
  write("one", large + "1");
  write("same", large + "1");
  write("other", large + "2");
  EXPECT_EQ(swapdiff({"--no-index", "--max-size=1k", "one", "same"}).status, 0);
  const ProcessResult result = swapdiff({"--no-index", "--max-size=1k", "one", "other"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, HasSubstr("too large"));
}

TEST_F(NoIndexTest, NeedsNoGit) {
  write("one", "one\n");
  write("two", "two\n");
  EXPECT_EQ(shell("program=$(command -v git-swapdiff); PATH= $program --no-index one two").status,
            1);
}

}  // namespace
}  // namespace swapdiff::test
