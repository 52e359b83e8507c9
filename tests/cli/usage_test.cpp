#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

using UsageTest = ProgramTest;

TEST_F(UsageTest, NamesTheCauseOfEachError) {
  make_a_move();
  const std::vector<std::pair<Words, std::string>> cases{
      {{"--frobnicate"}, "unknown option '--frobnicate'"},
      {{"log", "-Z"}, "unknown option '-Z'"},
      {{"--unit=char"}, "bad value 'char' for --unit"},
      {{"--format=xml"}, "side-by-side"},
      {{"--format=", "HEAD"}, "missing value after '--format='"},
      {{"--width"}, "missing value after '--width'"},
      {{"--width=-1"}, "--width"},
      {{"-Ux"}, "--unified"},
      {{"-U-1"}, "'-1'"},
      {{"-U99999999999"}, "--unified"},
      {{"-Mhalf"}, "--find-renames"},
      {{"--max-size=big"}, "--max-size"},
      {{"--color=sometimes"}, "--color"},
      {{"--word-diff=porcelain"}, "--word-diff"},
      {{"--quiet=no"}, "takes no value"},
      {{"--no-merges"}, "does not apply to 'git swapdiff'"},
      {{"show", "--cached"}, "does not apply to 'git swapdiff show'"},
      {{"--stat", "--format=json"}, "json"},
      {{"--no-index", "moved.txt"}, "two paths"},
      {{"--no-index", "--cached", "a", "b"}, "--cached"},
      {{"--no-index", "moved.txt", "absent.txt"}, "absent.txt"},
      {{"distance", "one"}, "OLD and NEW"},
      {{"install", "now"}, "no operands"},
      {{"no-such-revision"}, "no-such-revision"},
      {{"show", "--format=html", "no-such-revision"}, "no-such-revision"},
      {{"log", "HEAD..no-such-revision"}, "no-such-revision"},
  };
  for (const auto& [arguments, cause] : cases) {
    EXPECT_TRUE(failed_with(swapdiff(arguments), cause)) << arguments.back();
  }
}

TEST_F(UsageTest, NeedsARepository) {
  change_directory("../home");
  for (const Words& arguments : {Words{}, {"show"}, {"log"}, {"install"}, {"uninstall"}}) {
    EXPECT_TRUE(failed_with(swapdiff(arguments), "not a git repository"));
  }
}

TEST_F(UsageTest, NamesTheKeyOfBadConfig) {
  for (const std::string key : {"swapdiff.unit", "swapdiff.jobs", "diff.context", "color.ui"}) {
    EXPECT_TRUE(failed_with(run({"git", "-c", key + "=nonsense", "swapdiff"}), key));
  }
}

TEST_F(UsageTest, KeepsEscapeSequencesOutOfErrors) {
  const ProcessResult result = swapdiff({"--no-index", "one\n\033[2Jtwo", "other"});
  EXPECT_TRUE(failed_with(result, "two"));
  EXPECT_THAT(result.err, Not(HasSubstr("\033")));
}

TEST_F(UsageTest, PrintsVersionAndHelp) {
  EXPECT_THAT(git({"swapdiff", "--version"}), StartsWith("git-swapdiff 0."));
  EXPECT_THAT(git({"swapdiff", "-h"}), HasSubstr("--check-moves-only"));
  EXPECT_THAT(git({"swapdiff", "distance", "-h"}), Not(HasSubstr("--check-moves-only")));
}

TEST_F(UsageTest, PassesOperandsOnUntouched) {
  const auto distance = [&](const Words& operands) {
    return git(Words{"swapdiff", "distance", "--strings", "--format=json"} + operands);
  };
  EXPECT_EQ(distance({"[a,b]", "[b,a]"}), distance({"1abc2", "1cba2"}));
  EXPECT_EQ(distance({"--", "-a", "-ab"}), distance({"xa", "xab"}));
  EXPECT_EQ(distance({"", "log"}), distance({"", "abc"}));
}

TEST_F(UsageTest, EndsQuietlyWhenTheReaderLeaves) {
  commit();
  write("long.txt", lines("long", 20'000));
  commit();
  for (const std::string command :
       {"git swapdiff show", "git swapdiff log --jobs=3", "git swapdiff HEAD~ --format=html",
        "GIT_EXTERNAL_DIFF=git-swapdiff git diff HEAD~"}) {
    const ProcessResult result = shell(command + " | head -n 1");
    EXPECT_THAT(result.out, Not(IsEmpty())) << command;
    EXPECT_THAT(result.err, IsEmpty()) << command;
  }
}

TEST_F(UsageTest, ReportsAFullDisk) {
  make_a_move();
  for (const std::string arguments : {"", "log --jobs=2", "--version", "distance --strings a ab"}) {
    EXPECT_TRUE(failed_with(shell("git swapdiff " + arguments + " >/dev/full"), "No space left"));
  }
}

TEST_F(UsageTest, ReportsRunningOutOfMemory) {
  const std::string limited = "ulimit -v 100000; git-swapdiff ";
  if (shell(limited + "--version").status != 0) GTEST_SKIP() << "sanitizers need more than that";
  EXPECT_TRUE(
      failed_with(shell(limited + "--max-size=0 --no-index /dev/null /dev/zero"), "memory"));
}

}  // namespace
}  // namespace swapdiff::test
