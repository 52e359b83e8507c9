#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class HistoryTest : public ProgramTest {
 protected:
  /// Each commit sends another part of two files to the end.
  void make_history(int length) {
    for (int step = 0; step < length; ++step) {
      std::string text;
      for (int part = 0; part < 5; ++part)
        text += lines(std::string(3, "abcde"[(part + step) % 5]), 4);
      write("a.txt", text);
      write("b" + std::to_string(step % 3) + ".txt", lines("other", step + 1));
      commit("Step " + std::to_string(step));
    }
  }

  [[nodiscard]] std::string commits_listed(const std::string& arguments) const {
    return shell("git swapdiff " + arguments + " | sed -En 's/^commit ([0-9a-f]+).*/\\1/p'").out;
  }
};

TEST_F(HistoryTest, ListsTheCommitsThatGitLists) {
  make_history(4);
  git({"checkout", "--quiet", "-b", "side", "HEAD~2"});
  write("side.txt", "side\n");
  commit();
  git({"merge", "--quiet", "--no-edit", "main"});
  for (const std::string arguments : {"", "-n2", "-n 2", "-3", "--max-count=1", "-n0",
                                      "--no-merges", "main..side", "-- side.txt"}) {
    EXPECT_EQ(commits_listed("log " + arguments), shell("git log --format=%H " + arguments).out)
        << arguments;
  }
  EXPECT_EQ(commits_listed("-n 2 --stat log"), commits_listed("log -2"));
  EXPECT_EQ(commits_listed("show main"), id_of("main") + "\n");
}

TEST_F(HistoryTest, AFileMayBeNamedLikeACommand) {
  write("log", "before\n");
  commit();
  write("log", "after\n");
  EXPECT_EQ(git({"swapdiff", "--name-only", "--", "log"}), "log\n");
}

TEST_F(HistoryTest, OutputIsTheSameForAnyNumberOfJobs) {
  make_history(20);
  for (const Words& arguments : {Words{"log"},
                                 {"log", "--format=json", "--unit=word"},
                                 {"log", "--format=html"},
                                 {"HEAD~19", "HEAD"},
                                 {"show"}}) {
    const std::string expected = git(Words{"swapdiff", "--jobs=1"} + arguments);
    EXPECT_THAT(expected, HasSubstr("a.txt"));
    for (const char* jobs : {"-j2", "-j7"}) {
      EXPECT_EQ(git(Words{"swapdiff", jobs} + arguments), expected);
    }
  }
}

TEST_F(HistoryTest, ALargeCommitAndItsPatchAreTheSameForAnyNumberOfJobs) {
  const auto name = [](int file, const char* part) {
    return part + std::to_string(file % 30) + '_';
  };
  for (const int shift : {0, 7}) {
    for (int file = 0; file < 30; ++file) {
      const std::string call = shift == 0 ? "weigh(it);\n" : "weigh_grams(it);\n";
      write(name(file, "file") + ".c", call + lines(name(file, "own"), 120) +
                                           lines(name(file + shift, "guest"), 6) +
                                           lines(name(shift == 0 ? file : 0, "copied"), 5));
    }
    commit();
  }
  for (const std::string command : {"git swapdiff show", "git swapdiff show --word-diff",
                                    "git log -p | git swapdiff --stdin"}) {
    const ProcessResult alone = shell(command + " --color -j1");
    EXPECT_THAT(alone.out, AllOf(HasSubstr("moved from"), HasSubstr("30 times")));
    const ProcessResult shared = shell(command + " --color -j4");
    EXPECT_TRUE(shared.out == alone.out) << command;
    EXPECT_EQ(shared.err, "");
  }
}

TEST_F(HistoryTest, DamageEndsTheLogAtTheSamePlaceForAnyJobs) {
  make_history(12);
  const std::string lost = id_of("HEAD~9:b2.txt");
  remove(".git/objects/" + lost.substr(0, 2) + "/" + lost.substr(2));
  const ProcessResult alone = swapdiff({"log", "--jobs=1"});
  EXPECT_EQ(alone.status, 2);
  EXPECT_THAT(alone.out, HasSubstr("Step 11"));
  EXPECT_THAT(alone.err, HasSubstr(lost));
  const ProcessResult together = swapdiff({"log", "--jobs=4"});
  EXPECT_EQ(together.out, alone.out);
  EXPECT_EQ(together.err, alone.err);
}

TEST_F(HistoryTest, ManyThreadsFitUnderAMemoryCap) {
  make_history(5);
  const std::string limited = "ulimit -v 2000000; git-swapdiff ";
  if (shell(limited + "--version").status != 0) GTEST_SKIP() << "sanitizers need more than that";
  EXPECT_EQ(shell(limited + "log --jobs=200").out, git({"swapdiff", "log"}));
}

}  // namespace
}  // namespace swapdiff::test
