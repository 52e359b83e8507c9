#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

using FlagsTest = ProgramTest;

TEST_F(FlagsTest, SelectWhatGitSelects) {
  write("a.txt", lines("a", 9));
  write("sub/b.txt", lines("b", 9));
  commit();
  write("a.txt", lines("a", 10));
  commit();
  write("sub/b.txt", lines("b", 8));
  git({"add", "sub"});
  write("a.txt", lines("a", 11));
  for (const Words& arguments : {Words{},
                                 {"--cached"},
                                 {"HEAD~", "--staged"},
                                 {"HEAD~", "HEAD"},
                                 {"HEAD~..HEAD"},
                                 {"HEAD~...HEAD"},
                                 {"HEAD", "--", "sub"},
                                 {"HEAD", "--", ":!sub"},
                                 {"a.txt", "sub/b.txt"},
                                 {"-R", "--stat", "HEAD"},
                                 {"--name-only", "HEAD"},
                                 {"--name-status", "HEAD"},
                                 {"--stat", "HEAD"},
                                 {"--stat", "-p", "HEAD"},
                                 {"--no-ext-diff", "--no-color", "-p"}}) {
    expect_same_as_git(arguments);
  }
}

TEST_F(FlagsTest, ContextComesFromFlagsThenConfig) {
  write("a.txt", lines("a", 20));
  commit();
  write("a.txt", lines("a", 21));
  git({"config", "diff.context", "7"});
  for (const Words& arguments : {Words{}, {"-U0"}, {"-U5"}, {"--unified=1"}, {"-U9", "-U2"}}) {
    expect_same_as_git(arguments);
  }
  EXPECT_EQ(git({"swapdiff", "-U", "5"}), git({"-c", "swapdiff.context=5", "swapdiff"}));
}

TEST_F(FlagsTest, RenamesFollowFlagsAndConfig) {
  write("old.txt", lines("kept", 14) + lines("lost", 6));
  write("source.txt", lines("source", 20));
  commit();
  remove("old.txt");
  write("new.txt", lines("kept", 14) + lines("made", 6));
  write("copy.txt", lines("source", 20));
  write("source.txt", lines("source", 21));
  commit();
  for (const char* setting : {"true", "false", "copies"}) {
    git({"config", "diff.renames", setting});
    for (const char* flag : {"-p", "-M", "-M50%", "-M90%", "-M9", "-M05", "-M0.9",
                             "--find-renames=80%", "--no-renames"}) {
      expect_same_as_git({"--name-status", flag, "HEAD~"});
    }
  }
}

TEST_F(FlagsTest, ExitStatusHonoursWhatIsIgnored) {
  write("a.txt", "one two\nthree\n");
  commit();
  for (const char* content :
       {"one two\nthree\n", "one two\r\nthree\n", "one two \nthree\n", "one  two\nthree\n",
        "onetwo\nthree\n", "one two\n\nthree\n", "x\n"}) {
    write("a.txt", content);
    for (const char* flag : {"-p", "--ignore-cr-at-eol", "--ignore-space-at-eol", "-b", "-w"}) {
      SCOPED_TRACE(std::string(content) + flag);
      const int expected = run({"git", "diff", "--exit-code", flag}).status;
      const ProcessResult quiet = swapdiff({"--quiet", flag});
      EXPECT_EQ(quiet.status, expected);
      EXPECT_THAT(quiet.out, IsEmpty());
      EXPECT_EQ(swapdiff({"--exit-code", flag}).status, expected);
    }
  }
}

TEST_F(FlagsTest, IgnoredBlankLinesDoNotDiffer) {
  write("a.txt", "one\ntwo\n");
  commit();
  write("a.txt", "one\n\ntwo\n");
  EXPECT_EQ(swapdiff({"--quiet", "--ignore-blank-lines"}).status, 0);
  EXPECT_EQ(swapdiff({"--quiet", "-w"}).status, 1);
}

TEST_F(FlagsTest, AChangeOfModeAloneDiffers) {
  write("a.txt", "text\n");
  commit();
  write_executable("a.txt", "text\n");
  EXPECT_EQ(swapdiff({}).status, 0);
  EXPECT_EQ(swapdiff({"--exit-code"}).status, 1);
  EXPECT_EQ(swapdiff({"--quiet", "--format=html"}).status, 1);
}

TEST_F(FlagsTest, BinaryFilesCanBeReadAsTextOrPatched) {
  const std::string after("one\0\nthree\n", 11);
  write("data", std::string("one\0\ntwo\n", 9));
  commit();
  write("data", after);
  expect_same_as_git({});
  expect_same_as_git({"-a"});
  const std::string patch = git({"swapdiff", "--binary"});
  git({"checkout", "data"});
  git({"apply"}, patch);
  EXPECT_EQ(read("data"), after);
}

TEST_F(FlagsTest, TextconvIsForReadingOnly) {
  write(".gitattributes", "*.txt diff=upper\n");
  git({"config", "diff.upper.textconv", "tr a-z A-Z <"});
  write("a.txt", "before\n");
  commit();
  write("a.txt", "after\n");
  EXPECT_THAT(git({"swapdiff"}), HasSubstr("AFTER"));
  EXPECT_THAT(git({"swapdiff", "--no-textconv"}), HasSubstr("after"));
  EXPECT_THAT(git({"swapdiff", "--format=patch"}), HasSubstr("+after"));
  EXPECT_THAT(git({"swapdiff", "--format=patch", "--textconv"}), HasSubstr("+AFTER"));
}

TEST_F(FlagsTest, PathsAreQuotedAsConfigured) {
  commit();
  write("café.txt", "text\n");
  git({"add", "."});
  expect_same_as_git({"--cached", "--name-only"});
  git({"config", "core.quotePath", "false"});
  expect_same_as_git({"--cached", "--name-only"});
}

TEST_F(FlagsTest, MovesCanBeTurnedOffOrLimited) {
  make_a_move();
  const auto count = [&](const Words& flags) {
    return moves_in(git(Words{"swapdiff", "--format=json"} + flags)).size();
  };
  EXPECT_EQ(count({}), 1);
  EXPECT_EQ(count({"--no-moves"}), 0);
  EXPECT_EQ(count({"--min-move=1000"}), 0);
  git({"config", "swapdiff.moves", "false"});
  EXPECT_EQ(count({}), 0);
  EXPECT_EQ(count({"--moves"}), 1);
}

TEST_F(FlagsTest, ConfigGivesDefaultsThatFlagsOverride) {
  write("a.txt", lines("head", 30) + lines("body", 60));
  commit();
  write("a.txt", "first " + lines("body", 60) + lines("head", 30));
  struct Case {
    std::string setting, same, opposite;
  };
  const std::string plain = git({"swapdiff"});
  for (const Case& item : {Case{"swapdiff.unit=word", "--word-diff", "--unit=line"},
                           {"swapdiff.format=summary", "--format=summary", "--format=unified"},
                           {"swapdiff.expandMoves", "--expand-moves", "--no-expand-moves"},
                           {"swapdiff.minMove=9999", "--min-move=9999", "--min-move=20"},
                           {"swapdiff.maxSize=1k", "--max-size=1024", "--max-size=0"},
                           {"swapdiff.color=always", "--color", "--no-color"}}) {
    SCOPED_TRACE(item.setting);
    const std::string configured = git({"-c", item.setting, "swapdiff"});
    EXPECT_NE(configured, plain);
    EXPECT_EQ(configured, git({"swapdiff", item.same}));
    EXPECT_EQ(git({"-c", item.setting, "swapdiff", item.opposite}), plain);
  }
}

TEST_F(FlagsTest, TheSizeLimitSparesOtherFilesAndPatches) {
  commit();
  write("large.txt", lines("large", 100));
  write("small.txt", "tiny\n");
  commit();
  const std::string shown = git({"swapdiff", "show", "--max-size=1k"});
  EXPECT_THAT(shown, HasSubstr("too large"));
  EXPECT_THAT(shown, HasSubstr("tiny"));
  EXPECT_THAT(git({"swapdiff", "show", "--max-size=1k", "--format=patch"}), HasSubstr("+large100"));
}

TEST_F(FlagsTest, CheckMovesOnlyPassesNothingElse) {
  make_a_move();
  git({"config", "swapdiff.moves", "false"});
  EXPECT_EQ(swapdiff({"--check-moves-only"}).status, 0);
  commit();
  write("moved.txt", lines("body", 12) + lines("head", 3) + "sneaked in\n");
  const std::string culprit = commit();

  const ProcessResult failed = swapdiff({"log", "--check-moves-only", "HEAD~2.."});
  EXPECT_EQ(failed.status, 1);
  EXPECT_THAT(failed.out, StartsWith("commit " + culprit));
  EXPECT_THAT(failed.out, HasSubstr("moved.txt:16"));
  EXPECT_EQ(swapdiff({"show", "--check-moves-only", "HEAD~"}).status, 0);
  const ProcessResult quiet = swapdiff({"show", "--check-moves-only", "--quiet", "--word-diff"});
  EXPECT_EQ(quiet.status, 1);
  EXPECT_THAT(quiet.out, IsEmpty());
}

}  // namespace
}  // namespace swapdiff::test
