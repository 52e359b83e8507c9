#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class HookTest : public ProgramTest {
 protected:
  void SetUp() override {
    write("soup.py", step("peel") + step("boil") + step("salt"));
    commit();
    git({"swapdiff", "install", "--hook"});
    write_executable("../editor", "#!/bin/sh\ncp \"$1\" '" + path("../seen") +
                                      "'\nsed -i '1s/^/Subject/' \"$1\"\n");
    set_variable("GIT_EDITOR", path("../editor"));
  }

  /// Edits `boil`, commits, and returns what the editor was given.
  std::string commit_with(const std::string& command) {
    write("soup.py", step("peel") + step("boil", std::to_string(++edits_)) + step("salt"));
    write("../seen", "");
    const ProcessResult result = shell("git add soup.py && git " + command);
    EXPECT_EQ(result.status, 0) << result.err;
    EXPECT_THAT(git({"log", "-1", "--format=%B"}), Not(HasSubstr("boil"))) << command;
    return read("../seen");
  }

  /// Both sides edit `salt`, and the other adds a file.
  void start_a_conflict() {
    git({"checkout", "-qb", "side"});
    write("spices.txt", lines("spice", 40));
    write("soup.py", step("peel") + step("boil") + step("salt", "4"));
    commit();
    git({"checkout", "-q", "-"});
    write("soup.py", step("peel") + step("boil") + step("salt", "5"));
    commit();
    EXPECT_EQ(run({"git", "merge", "side"}).status, 1);
  }

 private:
  int edits_ = 0;
};

TEST_F(HookTest, TheEditorShowsTheSummaryWhereGitWillRemoveIt) {
  for (const char* command :
       {"commit", "commit -v", "commit -em --cleanup=verbatim", "commit --no-status", "commit -s",
        "commit --cleanup scissors", "-c commit.cleanup=scissors commit -v", "commit -c HEAD",
        "-c commit.cleanup=verbatim commit --clean=strip", "-c core.commentChar=';' commit -v",
        "-c core.commentChar=auto commit -em '#1 is fixed'", "-c alias.ci=commit ci"}) {
    EXPECT_THAT(commit_with(command), HasSubstr("boil +1 -1")) << command;
  }
  const std::string seen = commit_with("commit");
  EXPECT_THAT(seen, StartsWith("\n# Please enter"));
  EXPECT_LT(seen.find("boil"), seen.find("On branch"));
}

TEST_F(HookTest, ItStaysOutWhereGitKeepsComments) {
  for (const char* command :
       {"commit -m One", "commit --amend --no-edit", "commit -C HEAD", "commit --cleanup=verbatim",
        "commit --cl whitespace", "-c commit.cleanup=whitespace commit -v",
        "-c commit.cleanup=verbatim commit -em --cleanup=strip",
        "commit --cleanup=scissors --no-status -em One", "commit --cleanup=scissors -m One",
        "-c core.commentChar=auto commit --no-status -em One -m '#'",
        "-c alias.keep='commit --cleanup=verbatim' keep"}) {
    EXPECT_THAT(commit_with(command), Not(HasSubstr("to read"))) << command;
  }
}

TEST_F(HookTest, AnAmendmentIsSummedUpWhole) {
  EXPECT_THAT(commit_with("commit --amend"), HasSubstr("peel, boil, salt"));
  write("spices.txt", "salt\n");
  commit();
  EXPECT_THAT(commit_with("commit --amend"), AllOf(HasSubstr("spices.txt |"), HasSubstr("boil")));
  EXPECT_THAT(run({"git", "commit", "--amend", "-m", "Again"}).err, HasSubstr("spices.txt"));
  EXPECT_THAT(commit_with("commit -c HEAD"), Not(HasSubstr("spices.txt")));
}

TEST_F(HookTest, AMergeIsSummedUpByItsResolution) {
  start_a_conflict();
  git({"checkout", "--ours", "soup.py"});
  write("slipped-in.txt", "new\n");
  git({"add", "."});
  const auto is_the_resolution =
      AllOf(HasSubstr("salt +0 -1"), HasSubstr("slipped-in.txt"), HasSubstr("conflicts in soup.py"),
            Not(HasSubstr("spices.txt")));
  const std::string objects = git({"count-objects"});
  EXPECT_THAT(git({"swapdiff", "--for-hook"}), is_the_resolution);
  EXPECT_EQ(git({"count-objects"}), objects);
  git({"update-index", "--split-index"});
  EXPECT_THAT(run({"git", "merge", "--continue"}).err, is_the_resolution);
  EXPECT_THAT(read("../seen"), HasSubstr("salt +0 -1"));
  EXPECT_THAT(run({"git", "commit", "--amend", "--no-edit"}).err, is_the_resolution);
  EXPECT_THAT(git({"log", "-1", "--format=%B"}), Not(HasSubstr("salt")));
}

TEST_F(HookTest, MarkersThatAMergeKeepsAreNamed) {
  start_a_conflict();
  const ProcessResult result = run({"git", "commit", "-a", "--no-edit"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("conflict markers"));
}

TEST_F(HookTest, ARebaseKeepsItsMessages) {
  commit_with("commit -m One");
  commit_with("commit -m Two");
  set_variable("GIT_SEQUENCE_EDITOR", "sed -i 2s/pick/squash/");
  git({"rebase", "-i", "HEAD~2"});
  EXPECT_THAT(read("../seen"), HasSubstr("boil +1 -1"));
  EXPECT_THAT(git({"log", "--format=%B"}), Not(HasSubstr("boil")));
}

}  // namespace
}  // namespace swapdiff::test
