#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

const auto has_hint = HasSubstr("--untracked");

class UntrackedTest : public ProgramTest {
 protected:
  void SetUp() override {
    write("soup.py", step("wash") + step("peel"));
    write(".gitignore", "ignored*\n");
    commit();
    write("soup.py", step("wash"));
  }
};

TEST_F(UntrackedTest, ShowsWhatGitShowsAfterAddingWithIntent) {
  write("new/deep/peel.py", step("peel"));
  write_executable("run it", "#!/bin/sh\n");
  write("ignored.py", "secret\n");
  write("empty", "");
  write("binary", std::string("\0\1\2", 3));
  symlink("link", "/nowhere");
  check({"mkfifo", "pipe"});
  const std::vector<Words> comparisons = {{}, {"HEAD"}, {"-R"}, {"--", "new"}, {"--", ":!new"}};
  Words shown;
  for (const Words& words : comparisons)
    shown.push_back(git(Words{"swapdiff", "--untracked", "--format=patch"} + words));
  const std::string view = git({"swapdiff", "--untracked"});
  EXPECT_THAT(view, HasSubstr("moved from soup.py:9"));
  EXPECT_EQ(git({"status", "--porcelain", "--", "empty"}), "?? empty\n");

  git({"add", "--intent-to-add", "."});
  for (std::size_t index = 0; index < comparisons.size(); ++index)
    EXPECT_EQ(shown[index], git(Words{"diff"} + comparisons[index])) << index;
  EXPECT_EQ(view, git({"swapdiff"}));
}

TEST_F(UntrackedTest, TheConfigKeyAppliesOnlyWhereThereIsAWorkTree) {
  write("sub/peel.py", step("peel"));
  git({"config", "swapdiff.untracked", "true"});
  EXPECT_THAT(git({"swapdiff"}), HasSubstr("moved to peel.py"));
  EXPECT_THAT(git({"swapdiff", "--no-untracked"}), Not(HasSubstr("peel.py")));
  EXPECT_EQ(git({"swapdiff", "--cached"}), "");
  EXPECT_THAT(git({"swapdiff", "show"}), Not(HasSubstr("peel.py")));
  change_directory("sub");
  EXPECT_THAT(git({"swapdiff", "--", "."}), HasSubstr("moved from soup.py"));
}

TEST_F(UntrackedTest, IsAnErrorWithoutAWorkTree) {
  for (const Words& words :
       {Words{"--cached"}, {"HEAD", "HEAD"}, {"show"}, {"--no-index", "soup.py", "soup.py"}})
    EXPECT_TRUE(failed_with(swapdiff(words + Words{"--untracked"}), "--untracked"));
}

TEST_F(UntrackedTest, OneLineSaysWhereDeletedTextStands) {
  EXPECT_THAT(git({"swapdiff"}), Not(has_hint));
  write("new/\x1b[31m.py", step("peel"));
  for (const std::string format : {"unified", "summary", "markdown", "html"}) {
    EXPECT_THAT(git({"swapdiff", "--format=" + format}),
                AllOf(has_hint, HasSubstr("new/"), Not(HasSubstr("\x1b"))));
  }
  for (const std::string flag : {"--format=json", "--format=patch", "--stat", "--no-untracked"}) {
    const ProcessResult result = swapdiff({flag});
    EXPECT_THAT(result.out + result.err, Not(has_hint)) << flag;
  }
}

TEST_F(UntrackedTest, TheLookSkipsIgnoredBinaryAndHugeFilesAndPipes) {
  write("ignored.py", step("peel"));
  write("binary.py", std::string(1, '\0') + '\n' + step("peel"));
  write("huge.py", step("peel") + std::string(2 << 20, '\n'));
  check({"mkfifo", "pipe.py"});
  symlink("to-pipe.py", "pipe.py");
  EXPECT_THAT(check({"timeout", "60", "git", "swapdiff"}),
              AllOf(HasSubstr("- def peel"), Not(has_hint)));
}

}  // namespace
}  // namespace swapdiff::test
