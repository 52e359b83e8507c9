// `log` lists the commits and files that git lists for the same question.

#include <random>

#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class SearchTest : public ProgramTest {
 protected:
  /// Has a conflict, a clean merge and an octopus, and a word that comes and goes in them all.
  void SetUp() override {
    write(".git/info/attributes", "*.up diff=upper\n");
    git({"config", "diff.upper.textconv", "tr a-z A-Z <"});
    for (const char* name : {"top", "sub/old", "sub/f", "subway/f", "text.up"})
      write(name, lines("a line", 9) + name + '\n');
    commit("base");
    for (const std::string branch : {"one", "two", "three", "four"}) {
      git({"checkout", "-qb", branch, "main"});
      write("sub/" + branch, branch + (branch == "two" ? "\n" : " needle\n"));
      if (branch == "one") append({"top", "sub/f"}, "theirs\n");
      commit(branch);
    }
    git({"checkout", "-q", "main"});
    append({"top", "sub/f"}, "ours\n");
    commit("(from here)");
    EXPECT_EQ(run({"git", "merge", "one"}).status, 1);
    git({"checkout", "--ours", "."});
    append({"top", "sub/f"}, "needle\n");
    commit("conflict");
    git({"merge", "-q", "two", "-m", "clean"});
    git({"mv", "sub/old", "sub/new"});
    write("data", std::string("\0needle\n", 8));
    commit("rename");
    git({"merge", "-q", "three", "four", "-m", "octopus"});
    append({"subway/f", "text.up", "sub/new"}, "needle\n");
    remove("sub/one");
    commit("last");
  }

  void append(const Words& paths, const std::string& line) {
    for (const std::string& path : paths) write(path, read(path) + line);
  }

  [[nodiscard]] std::string listed_by(const std::string& command) const {
    const ProcessResult result =
        shell("set -o pipefail; " + command + " | sed -En '/^(commit|[A-Z][0-9]*\t)/p'");
    return result.status == 0 ? result.out : "an error";
  }
};

TEST_F(SearchTest, RandomQuestionsGetGitsAnswers) {
  const std::vector<Words> groups = {
      {"-Sneedle", "-Gneedle", "-SNEEDLE", "-Sneedle --pickaxe-all", "-G'ne+dle' --diff-filter=M",
       "--diff-filter=A", "--diff-filter=RD", "--diff-filter=m", "-S'the[i]rs' --pickaxe-regex"},
      {"-m", "--remerge-diff", "--diff-merges=first-parent", "--first-parent", "--diff-merges=on",
       "-m --first-parent", "--merges -m"},
      {"-a", "--no-textconv", "-R", "--no-renames", "-C"},
      {"--relative", "--relative=sub", "--relative=sub/", "--relative=", "--no-relative"},
      {"--reverse", "-n 2", "-n -1", "--skip=1", "--no-follow", "--full-diff"},
      {"-- :/sub", "-- :/sub/new", "--follow -- :/sub/new", "-- :/top"}};
  const Words settings = {"log.follow=true",        "log.diffMerges=first-parent",
                          "log.diffMerges=remerge", "diff.relative=true",
                          "log.abbrevCommit=false", "diff.renames=false"};
  std::mt19937 random(22U + static_cast<unsigned>(GTEST_FLAG_GET(random_seed)));
  const auto pick = [&](const Words& words) { return words[random() % words.size()]; };
  for (int round = 0; round < 120 && !HasFailure(); ++round) {
    const std::string start = "git -C " + pick({".", "sub"}) + " -c " + pick(settings);
    std::string question = " log --name-status";
    for (const Words& group : groups) {
      if (random() % 3 < (&group <= &groups[1] ? 2U : 1U)) question += ' ' + pick(group);
    }
    const std::string ours = start + " swapdiff";
    EXPECT_EQ(listed_by(ours + question), listed_by(start + question)) << start << question;
  }
}

TEST_F(SearchTest, AMatchIsShownBeforeTheSearchGoesOn) {
  // The search of the first commit waits until the last has been seen.
  write(".git/info/attributes", "old diff=slow\n");
  git({"config", "diff.slow.textconv", "test -e ../seen || read -r <../wake; cat"});
  const std::string script = R"(mkfifo ../wake; git swapdiff log --no-renames -Sneedle |
      { grep -m1 subway; touch ../seen; exec 3<>../wake; echo >&3; cat >/dev/null; })";
  EXPECT_THAT(run({"timeout", "60", "bash", "-c", script}).out, HasSubstr("subway"));
}

TEST_F(SearchTest, ARemergeHasWholeFilesWhateverTheEnvironment) {
  const Words command = {"swapdiff", "show", "--remerge-diff", "HEAD^{/conflict}"};
  const std::string expected = git(command);
  set_variable("GIT_DIFF_OPTS", "-u0");
  EXPECT_EQ(git(command), expected);
  EXPECT_THAT(git({"swapdiff", "log", "--remerge-diff"}), HasSubstr("cannot merge the octopus"));
}

TEST_F(SearchTest, GitsSpellingsAreAccepted) {
  remove(".git/info/attributes");
  git({"update-ref", "refs/heads/-dash", "HEAD~2"});
  for (const Words& words :
       std::vector<Words>{{"--exit-code", "--no-exit-code", "HEAD~"},
                          {"--quiet", "--no-quiet", "--name-only", "HEAD~"},
                          {"--name-only", "--end-of-options", "-dash", "--", "sub"},
                          {"--stat=60,6", "HEAD~"},
                          {"--stat=80,20,2", "HEAD~3"},
                          {"--stat=,,1", "HEAD~"},
                          {"-wM50", "--name-status", "HEAD~3"},
                          {"-pU1", "HEAD~"},
                          {"-U", "HEAD~"},
                          {"HEAD~", "--unified"},
                          {"--relative=true", "HEAD~"},
                          {"--relative=sub", "--relative", "HEAD~"}}) {
    expect_same_as_git(words);
  }
  EXPECT_EQ(listed_by("git swapdiff log --name-status -aSneedle --end-of-options -dash"),
            listed_by("git log --name-status -a -Sneedle --end-of-options -dash"));
}

}  // namespace
}  // namespace swapdiff::test
