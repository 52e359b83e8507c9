// Where the repository, a name or a file is not the plain case, the right thing is still compared.
#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class SurroundingsTest : public ProgramTest {
 protected:
  void SetUp() override {
    write("file", "one\n");
    commit();
  }

  /// `script` is given the command as $c. Git's status for an error is not ours.
  void expect_status_of_git(const std::string& script) const {
    EXPECT_EQ(std::min(shell("c=swapdiff; " + script).status, 2),
              std::min(shell("c=diff; " + script).status, 2))
        << script;
  }
};

TEST_F(SurroundingsTest, ABrokenRepositoryIsTakenAsGitTakesIt) {
  write("file", "two\n");
  for (const std::string content : {"gitdir: /no/such/place\n", "nonsense\n", ""}) {
    write("stale/.git", content);
    expect_status_of_git("cd stale; git $c --quiet");
    expect_status_of_git("cd stale; git $c --quiet HEAD HEAD");
  }
  git({"init", "--quiet", "inner"});
  write("inner/.git/HEAD", "nonsense\n");
  expect_status_of_git("cd inner; git $c --quiet");
}

TEST_F(SurroundingsTest, VariablesMeanWhatTheyMeanToGit) {
  write("folder/one", "1\n");
  write("folder/two", "2\n");
  commit();
  write("file", "two\n");
  for (const std::string variable :
       {"GIT_DIR=", "GIT_WORK_TREE=", "GIT_INDEX_FILE=", "GIT_COMMON_DIR=nowhere",
        "GIT_DIR=../.git", "GIT_WORK_TREE=.", "GIT_CEILING_DIRECTORIES=:$PWD/..",
        "GIT_OBJECT_DIRECTORY=nowhere"}) {
    for (const char* operands : {"", "one two", "$PWD/one $PWD/two", "../file ../folder/one"}) {
      expect_status_of_git("cd folder; " + variable + " git $c --quiet " + operands);
    }
  }
}

TEST_F(SurroundingsTest, TrackedPathsStayPathsWhereverALinkLeads) {
  write("../outside", "other\n");
  symlink("folder/link", path("../outside"));
  commit();
  expect_status_of_git("git $c --quiet $PWD/file $PWD/folder/link");
  expect_status_of_git("cd folder; git $c --quiet ../file ../folder/link");
}

TEST_F(SurroundingsTest, AnIdThatNamesNothingOrSeveralThingsIsLeftToGit) {
  const std::string zeros(40, '0');
  expect_status_of_git("git $c --quiet " + zeros + " HEAD");
  expect_status_of_git("git $c --quiet HEAD " + zeros);
  const std::string prefix = id_of("HEAD").substr(0, 4);
  write("file", "two\n");
  commit();
  const std::string twin = check({"python3", "-c", R"(
import hashlib, itertools, sys
print(next(i for i in itertools.count()
           if hashlib.sha1(b"blob %d\0%d" % (len(str(i)), i)).hexdigest().startswith(sys.argv[1])), end=""))",
                                  prefix});
  git({"hash-object", "-w", "--stdin"}, twin);
  expect_status_of_git("git $c --quiet " + prefix + "..HEAD");
  expect_status_of_git("git $c --quiet " + prefix + " HEAD");
  EXPECT_EQ(swapdiff({"log", prefix}).status, 0);
}

TEST_F(SurroundingsTest, AFileBesideABlobIsReadFromDisk) {
  git({"config", "core.autocrlf", "true"});
  write("untracked", "one\r\n");
  write("file", "two\r\n");
  for (const char* flag : {"--assume-unchanged", "--skip-worktree"}) {
    git({"update-index", flag, "file"});
    expect_same_as_git({"--exit-code", "HEAD:file", "file"});
  }
  EXPECT_EQ(swapdiff({"--exit-code", "HEAD:file", "untracked"}).status, 0);
}

TEST_F(SurroundingsTest, AChangeThatTextconvHidesIsStillAChange) {
  write(".gitattributes", "file diff=first\n");
  commit();
  git({"config", "diff.first.textconv", "head -1"});
  write("file", "one\ntwo\n");
  for (const Words& options : {Words(), Words{"-w"}}) {
    EXPECT_EQ(swapdiff(options + Words{"--quiet"}).status, 1);
    const ProcessResult shown = swapdiff(options + Words{"--exit-code"});
    EXPECT_EQ(shown.status, 1);
    EXPECT_THAT(shown.out, HasSubstr("not in its converted text"));
  }
}

TEST_F(SurroundingsTest, TheExitCodeIsGivenWhereGitTrustsIt) {
  write("file", "two\n");
  write(".git/info/attributes", "file diff=own\n");
  for (const std::string start :
       {"git -c diff.external=git-swapdiff -c diff.trustExitCode=true",
        "git -c diff.own.command=git-swapdiff -c diff.own.trustExitCode=true",
        "git -c diff.own.command=git-swapdiff -c diff.trustExitCode=true",
        "GIT_EXTERNAL_DIFF=git-swapdiff GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE=1 git",
        "GIT_EXTERNAL_DIFF=git-swapdiff git -c diff.trustExitCode=true"}) {
    EXPECT_EQ(shell(start + " diff --exit-code").status, 1) << start;
    EXPECT_EQ(shell(start + " diff").status, 0) << start;
  }
}

TEST_F(SurroundingsTest, ANamedPipeIsAnErrorAndNoWait) {
  check({"sh", "-c", "rm file; mkfifo file"});
  EXPECT_TRUE(failed_with(run({"timeout", "60", "git", "swapdiff"}), "file"));
  check({"sh", "-c", "mkfifo .git/shallow"});
  EXPECT_TRUE(failed_with(run({"timeout", "60", "git", "swapdiff", "log"}), "named pipe"));
}

TEST_F(SurroundingsTest, AFileSavedWhileTheReaderWaitsIsShownAsItWasRead) {
  write("a", lines("first", 20'000));
  write("b", lines("second", 20'000));
  commit();
  write("a", lines("other", 20'000));
  write("b", lines("second", 20'000) + "the last line\n");
  const std::string whole = swapdiff({}).out;
  EXPECT_EQ(shell("git swapdiff | { IFS= read -r top; : >b; echo \"$top\"; cat; }").out, whole);
}

TEST_F(SurroundingsTest, ShowWithACountWalks) {
  write("file", "two\n");
  commit();
  EXPECT_EQ(files_in(swapdiff({"show", "-2", "--format=json"}).out).size(), 2U);
}

}  // namespace
}  // namespace swapdiff::test
