#include <nlohmann/json.hpp>

#include "cli/fixture.h"
#include "config/git_version.h"

namespace swapdiff::test {
namespace {

class InterdiffTest : public ProgramTest {
 protected:
  /// "reviewed" and "topic" have two commits each, and "main" has gone on without them.
  void SetUp() override {
    if (!git_is_at_least(38)) GTEST_SKIP();
    write("mill", lines("oats", 10) + lines("rye", 10) + lines("spelt", 10));
    write("spare", lines("spare", 5));
    write("image", std::string("\0a", 2));
    commit("Base");
    git({"checkout", "-qb", "topic"});
    edit("mill", "rye", "sifted");
    commit("Sift");
    write("sub/extra", lines("millet", 10));
    commit("Add millet");
    git({"branch", "reviewed"});
    on_main([&] { edit("mill", "spelt", "upstream"); });
  }

  /// Changes the first line of a file that has a word.
  void edit(const std::string& file, const std::string& from, const std::string& to) {
    ASSERT_EQ(shell("sed -i '0,/" + from + "/s//" + to + "/' " + file).status, 0);
  }

  void on_main(const std::function<void()>& change) {
    git({"checkout", "-q", "main"});
    change();
    commit("Upstream");
    git({"checkout", "-q", "topic"});
  }

  /// Makes "topic" one commit on "main", with the files as they are once `resolve` has run.
  void squash(const std::function<void()>& resolve) {
    git({"checkout", "-qB", "topic", "main"});
    static_cast<void>(run({"git", "merge", "--squash", "reviewed"}));
    resolve();
    commit("Squashed");
  }

  [[nodiscard]] ProcessResult since_review(const Words& more = {}) const {
    return swapdiff(Words{"main...topic", "--interdiff=reviewed"} + more);
  }

  [[nodiscard]] Words changed_files(const Words& more = {}) const {
    return files_in(since_review(Words{"--format=json"} + more).out);
  }
};

TEST_F(InterdiffTest, ARebaseAloneIsOneLineAndWritesNothing) {
  git({"rebase", "-q", "main"});
  on_main([&] { edit("mill", "oats", "later"); });
  git({"rebase", "-q", "main"});
  const std::string list = "find .git -type f | sort | xargs cksum";
  const std::string before = shell(list).out;
  for (const char* format : {"--format=unified", "--format=side-by-side", "--format=summary"}) {
    const ProcessResult result = since_review({"--exit-code", format});
    EXPECT_EQ(result.out, "Nothing changed since reviewed\n");
    EXPECT_EQ(result.status, 0);
  }
  EXPECT_EQ(since_review({"--format=patch"}).out, "");
  EXPECT_EQ(since_review({"--check-moves-only"}).status, 0);
  EXPECT_EQ(shell(list).out, before);
}

TEST_F(InterdiffTest, AnAmendmentIsWhatGitShowsAfterARebase) {
  git({"rebase", "-q", "main"});
  const std::string rebased = id_of("topic");
  edit("mill", "oats", "amended");
  edit("sub/extra", "millet", "amended");
  git({"commit", "-qa", "--amend", "--no-edit"});
  git({"reflog", "expire", "--expire=now", "--all"});
  const std::string expected = git({"diff", rebased, "topic"});
  git({"gc", "-q", "--prune=now"});
  EXPECT_EQ(since_review({"--format=patch"}).out, expected);
  EXPECT_EQ(swapdiff({"main..topic", "--interdiff=reviewed~2..reviewed", "--format=patch"}).out,
            expected);
  EXPECT_EQ(changed_files({"--", "sub"}), Words{"modified sub/extra sub/extra"});
  EXPECT_EQ(since_review({"--exit-code"}).status, 1);
  EXPECT_EQ(since_review({"--check-moves-only"}).status, 1);
  const std::string words = "swapdiff main...topic --interdiff=reviewed --format=patch";
  EXPECT_EQ(shell("cd sub && git " + words).out, expected);
  EXPECT_EQ(shell("git clone -q --mirror . ../bare && cd ../bare && git " + words).out, expected);
}

TEST_F(InterdiffTest, AMergeASquashOrAnOlderBaseChangesNoFile) {
  git({"merge", "-q", "main", "-m", "Merge"});
  EXPECT_EQ(since_review().out, "Nothing changed since reviewed\n");
  EXPECT_EQ(swapdiff({"main...reviewed", "--interdiff=topic"}).out,
            "Nothing changed since topic\n");
  squash([] {});
  EXPECT_THAT(since_review().out, AllOf(StartsWith("No file changed since reviewed"),
                                        HasSubstr("dropped"), HasSubstr("Squashed")));
  EXPECT_THAT(changed_files(), IsEmpty());
}

TEST_F(InterdiffTest, TheCommitsComeFirst) {
  git({"checkout", "-qB", "topic", "main"});
  git({"cherry-pick", "reviewed", "reviewed~"});
  write("fresh", lines("fresh", 3));
  commit("Add <b>");
  for (const char* format : {"--format=unified", "--format=summary"}) {
    EXPECT_THAT(since_review({format}).out,
                testing::ContainsRegex(
                    "^Since reviewed: 2 commits the same, 1 new, 1 reordered\n"
                    "  (same|reordered) +[0-9a-f]+ Add millet\n  (same|reordered) +[0-9a-f]+ Sift\n"
                    "  new +[0-9a-f]+ Add <b>\n\n"));
  }
  EXPECT_THAT(since_review({"--format=html"}).out, HasSubstr("</code> Add &lt;b&gt;</dd>"));
  EXPECT_THAT(since_review({"--format=markdown"}).out, HasSubstr(" Add <b>`\n"));
  EXPECT_THAT(swapdiff({"main...topic", "--interdiff=main"}).out,
              StartsWith("Since main: 3 commits new\n"));
  EXPECT_THAT(swapdiff({"main...main", "--interdiff=topic"}).out,
              StartsWith("Since topic: 3 commits dropped\n"));
}

TEST_F(InterdiffTest, AConflictShowsBothSidesAndAnEditThatCameWithIt) {
  on_main([&] { edit("mill", "rye", "clashing"); });
  squash([&] {
    git({"checkout", "main", "--", "mill"});
    edit("mill", "clashing", "resolved");
    edit("mill", "oats", "smuggled");
  });
  const std::string shown = since_review().out;
  for (const char* part : {"conflict resolved", "CONFLICT (content)", "- <<<<<<< main\n",
                           "clashing", "sifted", "- >>>>>>> reviewed\n", "resolved", "smuggled"})
    EXPECT_THAT(shown, HasSubstr(part));
  EXPECT_THAT(shown, Not(HasSubstr("upstream")));
  EXPECT_EQ(
      nlohmann::json::parse(since_review({"--format=json"}).out)["files"][0]["conflicts"].size(),
      1U);
}

TEST_F(InterdiffTest, AConflictWithoutMarkersIsNamed) {
  edit("spare", "spare", "edited");
  write("image", std::string("\0b", 2));
  git({"mv", "mill", "our-mill"});
  commit("More");
  git({"branch", "-f", "reviewed"});
  on_main([&] {
    remove("spare");
    write("image", std::string("\0c", 2));
    git({"mv", "mill", "their-mill"});
  });
  squash([] {});
  const ProcessResult result = since_review({"--exit-code"});
  EXPECT_THAT(
      result.out,
      AllOf(HasSubstr("CONFLICT (modify/delete): spare deleted in main and modified in reviewed"),
            HasSubstr("CONFLICT (rename/rename)"), HasSubstr("binary files: image")));
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(since_review({"--check-moves-only"}).out, HasSubstr("spare: conflict resolved"));
  EXPECT_THAT(changed_files({"--", "sub"}), IsEmpty());
}

TEST_F(InterdiffTest, AnUpstreamRenameIsFollowed) {
  on_main([&] { git({"mv", "mill", "windmill"}); });
  git({"rebase", "-q", "main"});
  EXPECT_THAT(changed_files(), IsEmpty());
}

TEST_F(InterdiffTest, ShowComparesOneCommitWithAnother) {
  git({"checkout", "-q", "main"});
  git({"cherry-pick", "reviewed~"});
  EXPECT_THAT(swapdiff({"show", "--interdiff=reviewed~"}).out,
              testing::EndsWith("\nNothing changed since reviewed~\n"));
  edit("spare", "spare", "amended");
  git({"commit", "-qa", "--amend", "--no-edit"});
  for (const char* previous : {"--interdiff=reviewed~", "--interdiff=HEAD@{1}"})
    EXPECT_EQ(files_in(swapdiff({"show", "main", previous, "--format=json"}).out),
              Words{"modified spare spare"});
  EXPECT_EQ(swapdiff({"show", "reviewed~2", "--interdiff=reviewed~2", "--quiet"}).status, 0)
      << "a root commit";
}

TEST_F(InterdiffTest, ErrorsSayWhatToType) {
  EXPECT_TRUE(failed_with(swapdiff({"main...topic", "--interdiff=nothing"}), "git reflog"));
  EXPECT_TRUE(failed_with(swapdiff({"main...topic", "--interdiff=topic@{99}"}), "git reflog"));
  EXPECT_TRUE(failed_with(
      swapdiff({"main...topic", "--interdiff=" + std::string(id_of("HEAD").size(), '1')}),
      "git fetch"));
  for (const Words& words : {Words{}, {"main"}, {"log"}, {"--cached"}, {"show", "main", "topic"}})
    EXPECT_TRUE(failed_with(swapdiff(words + Words{"--interdiff=reviewed"}), "BASE...NEW"));
  const std::string shallow =
      "git clone -q --depth=1 --no-single-branch \"file://$PWD\" ../shallow; cd ../shallow; git "
      "swapdiff ";
  EXPECT_TRUE(failed_with(shell(shallow + "origin/main...HEAD --interdiff=origin/reviewed"),
                          "--unshallow"));
  EXPECT_TRUE(failed_with(shell("cd ../shallow; git swapdiff show --interdiff=origin/reviewed"),
                          "--deepen"));
  git({"checkout", "-q", "--orphan", "apart"});
  commit("Apart");
  EXPECT_TRUE(
      failed_with(swapdiff({"main...topic", "--interdiff=apart"}), "--interdiff=START..apart"));
}

TEST_F(InterdiffTest, AnOldGitIsNamed) {
  write_executable("old/git",
                   "#!/bin/sh\n[ \"$1\" = version ] && echo git version 2.30.2 && "
                   "exit\nPATH=${PATH#*:} exec git \"$@\"\n");
  EXPECT_TRUE(failed_with(
      shell("PATH=$PWD/old:$PATH git-swapdiff main...main --interdiff=reviewed"), "git 2.38"));
}

TEST_F(InterdiffTest, ARangeDiffPassesThroughWithAHint) {
  git({"rebase", "-q", "main"});
  for (const char* color : {"--no-color", "--color"}) {
    const std::string input = git({"range-diff", color, "main", "reviewed", "topic"});
    const ProcessResult result = swapdiff({"--stdin"}, input);
    EXPECT_THAT(result.out, HasSubstr("Add millet"));
    EXPECT_THAT(result.err, testing::MatchesRegex("[^\n]*--interdiff[^\n]*\n"));
  }
  EXPECT_EQ(swapdiff({"--stdin"}, "1: other text\n").err, "");
}

}  // namespace
}  // namespace swapdiff::test
