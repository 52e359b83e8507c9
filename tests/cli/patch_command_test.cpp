#include <nlohmann/json.hpp>
#include <random>

#include "cli/fixture.h"
#include "support/color_codes.h"

namespace swapdiff::test {
namespace {

class PatchTest : public ProgramTest {
 protected:
  /// Has a move between files, a rename, a change of mode and of type, a binary file and odd names.
  void make_history() {
    write("from.c", lines("stay", 20) + lines("travel", 6) + lines("remain", 20));
    write("to \"é\".c", lines("host", 30));
    write("old name", lines("named", 9));
    write("crlf", "one\r\ntwo\r\n");
    write("link", "file");
    write("data", std::string("\0a", 2));
    commit("First\n\n    diff --git a/quoted b/quoted");
    git({"checkout", "-qb", "side"});
    write("side", "-- a line\n\x1b[31mred\x1b[m\n");
    commit("Side");
    git({"checkout", "-q", "main"});
    write("from.c", lines("stay", 20) + lines("remain", 20));
    write_executable("to \"é\".c", lines("host", 30) + lines("travel", 6));
    git({"mv", "old name", "new name"});
    write("crlf", "one\r\nthree\r\n");
    remove("link");
    symlink("link", "crlf");
    write("data", std::string("\0b", 2));
    commit("Second");
    git({"merge", "-q", "side", "-m", "Merge"});
  }

  [[nodiscard]] ProcessResult without_repository(const Words& flags,
                                                 const std::string& patch) const {
    return run(Words{"env", "-C", home(), "git-swapdiff", "--stdin"} + flags, patch);
  }
};

TEST_F(PatchTest, WithTheBlobsALogGivesTheReportsOfLog) {
  make_history();
  const std::string expected = git({"swapdiff", "log", "--format=json", "--topo-order"});
  for (const std::string options :
       {"", "--color", "--color --color-moved", "--graph", "--graph --color", "--stat --decorate",
        "-U0", "-W", "--no-prefix", "--src-prefix=old/er/ --dst-prefix=new/", "--binary",
        "--format=%H", "--raw --pretty=fuller"}) {
    const ProcessResult result =
        shell("git log -p --topo-order " + options + " | git swapdiff --stdin --format=json");
    EXPECT_EQ(result.out, expected) << options;
    EXPECT_EQ(result.err, "") << options;
  }
  EXPECT_EQ(files_in(shell("git format-patch --stdout -1 HEAD~ | sed 's/$/\r/' | git swapdiff "
                           "--stdin --format=json")
                         .out),
            files_in(git({"swapdiff", "show", "HEAD~", "--format=json"})));
}

TEST_F(PatchTest, WithoutThemMovesHaveTrueLineNumbers) {
  make_history();
  const std::string patch = git({"show", "HEAD~"});
  const auto report = nlohmann::json::parse(without_repository({"--format=json"}, patch).out);
  ASSERT_EQ(report["moves"].size(), 1);
  EXPECT_EQ(report["moves"][0]["from"]["line"], 21);
  EXPECT_EQ(report["moves"][0]["to"]["line"], 31);
  const std::string shown = without_repository({"-U9"}, patch).out;
  EXPECT_THAT(shown, StartsWith(patch.substr(0, patch.find("diff --git"))));
  EXPECT_THAT(shown, AllOf(HasSubstr("binary file differs"), HasSubstr("@@\n 18  18"),
                           Not(HasSubstr("…"))));
}

TEST_F(PatchTest, WithoutThemOnlyCertainDefinitionsAreNamed) {
  const std::string patch =
      "--- a/shop.py\n+++ b/shop.py\n"
      "@@ -10,3 +10,3 @@ def far_above():\n a = 1\n-b = 2\n+b = 3\n c = 4\n"
      "@@ -20,3 +20,5 @@\n def near():\n-    pay(1)\n+    pay(2)\n \n+def fresh():\n+    pass\n"
      "@@ -40,3 +42,3 @@\n     def example():\n-        one()\n+        two()\n     \"\"\"\n";
  Words found;
  const auto report = nlohmann::json::parse(without_repository({"--format=json"}, patch).out);
  for (const auto& each : report["definitions"])
    found.push_back(each["change"].get<std::string>() + ' ' +
                    each["new"]["name"].get<std::string>());
  EXPECT_EQ(found, (Words{"edited near", "added fresh"}));
}

TEST_F(PatchTest, APatchOfItsHunksStillApplies) {
  for (unsigned seed = 0; seed < 12 && !HasFailure(); ++seed) {
    std::mt19937 random(seed);
    std::string before;
    std::string after;
    for (int line = 0; line < 90; ++line) {
      const std::string text = "line " + std::to_string(random() % 30) + '\n';
      if (random() % 15 != 0) before += text;
      if (random() % 15 != 0) after += text;
    }
    if (seed % 3 == 0) after.pop_back();
    write("f", before);
    git({"add", "f"});
    write("f", after);
    const std::string again =
        without_repository({"--format=patch"}, git({"diff", "-U" + std::to_string(seed % 4)})).out;
    write("f", before);
    git({"apply", "--unidiff-zero"}, again);
    EXPECT_EQ(read("f"), after) << seed;
  }
}

TEST_F(PatchTest, ABlobThatDisagreesIsNotUsed) {
  make_a_move();
  const std::string patch =
      shell("git diff | sed 's/^ body1 is/ forged is/; s/^+head2 is/+smuggled is/'").out;
  EXPECT_THAT(swapdiff({"--stdin"}, patch).out, AllOf(HasSubstr("forged"), HasSubstr("smuggled")));
}

TEST_F(PatchTest, ReadsWhatDiffWrites) {
  write("old/a", lines("stay", 9) + lines("travel", 5));
  write("new/a", lines("stay", 9));
  write("old/only", "x\n");
  write("old/z z", lines("host", 9));
  write("new/z z", lines("host", 9) + lines("travel", 5));
  for (const std::string options : {"-ru", "-ruN", "-ru --color=always"}) {
    EXPECT_THAT(
        moves_in(shell("diff " + options + " old new | git swapdiff --stdin --format=json").out),
        ElementsAre("old/a -> new/z z"));
  }
  EXPECT_THAT(shell("diff -ru old new | git swapdiff --stdin").out,
              HasSubstr("Only in old: only\n"));
  EXPECT_EQ(shell("diff -ru old new | git swapdiff --stdin --check-moves-only").status, 1);
  EXPECT_EQ(shell("diff -ru -x only old new | git swapdiff --stdin --check-moves-only").status, 0);
}

TEST_F(PatchTest, ABrokenPatchIsShownAsItCameAndFailsTheCheck) {
  make_a_move();
  const std::string patch = git({"diff"});
  EXPECT_EQ(swapdiff({"--stdin", "--check-moves-only"}, patch).status, 0);
  for (const std::string& broken :
       {patch.substr(0, patch.size() - 9), patch.substr(0, patch.find("@@")),
        patch.substr(0, patch.find("---")), patch + "+one more\n", patch.substr(patch.find("@@")),
        std::string(patch).insert(patch.find(" is", patch.find("\n+head2")), "\n"),
        std::string("--- a\n+++ b\n@@ -3000000000 +3000000000 @@\n-a\n+b\n")}) {
    const ProcessResult shown = swapdiff({"--stdin"}, broken);
    EXPECT_EQ(shown.out, broken);
    EXPECT_THAT(shown.err, ::testing::MatchesRegex("swapdiff: line [0-9]+ of the patch: [^\n]*\n"));
    EXPECT_EQ(swapdiff({"--stdin", "--check-moves-only"}, broken).status, 1);
    EXPECT_EQ(swapdiff({"--stdin", "--format=json"}, broken).status, 2);
  }
  EXPECT_EQ(swapdiff({"--stdin", "--check-moves-only"}, "404: Not Found\n").status, 1);
}

TEST_F(PatchTest, ABrokenCommitDoesNotSpoilTheNextOneToTheSameFile) {
  const std::string start = "diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -1 +1 @@\n-old\n";
  const std::string broken = "commit 1111111\n" + start;
  const ProcessResult shown = swapdiff({"--stdin"}, broken + "commit 2222222\n" + start + "+new\n");
  EXPECT_THAT(shown.out, AllOf(StartsWith(broken), HasSubstr("f (+1 -1, 2 to read)")));
  EXPECT_THAT(shown.err, ::testing::MatchesRegex("swapdiff: line 7 of the patch: [^\n]*\n"));
}

TEST_F(PatchTest, OtherTextPassesAndInputIsReadOnlyWhenAsked) {
  make_a_move();
  const std::string text("no diff\r\n\x1b]0;title\a\0 and no end", 31);
  EXPECT_EQ(swapdiff({"--stdin"}, text).out, text);
  EXPECT_THAT(swapdiff({"--color-only"}, text).out, Not(HasSubstr("\x1b]")));
  EXPECT_EQ(shell("echo kept | { git swapdiff --name-only; cat; }").out, "moved.txt\nkept\n");
}

TEST_F(PatchTest, ACommitIsShownBeforeTheInputEnds) {
  make_a_move();
  commit();
  const std::string script =
      R"(mkfifo ../seen; { git log -p; read -r <../seen; } | git swapdiff --stdin |
                                { grep -m1 'moved from'; echo >../seen; cat >/dev/null; })";
  EXPECT_THAT(run({"timeout", "60", "bash", "-c", script}).out, HasSubstr("moved from"));
}

TEST_F(PatchTest, ColorOnlyKeepsEveryLine) {
  make_history();
  for (const char* color : {"--color", "--no-color"}) {
    const Words log = {"log", "-p", "--graph", "--", ":!side", ":!crlf"};
    const std::string shown =
        swapdiff(
            {"--color-only"},
            git(Words{"-c", "color.ui=" + std::string(color[2] == 'c' ? "always" : "never")} + log))
            .out;
    EXPECT_EQ(without_color_codes(shown), git(log));
    EXPECT_THAT(shown, ::testing::ContainsRegex("38;5;[0-9]+mtravel1 "));
  }
  write("crlf", "one\r\nthree four\r\n");
  EXPECT_THAT(
      run({"git", "-c", "color.diff.newHighlight=201", "swapdiff", "--color-only"}, git({"diff"}))
          .out,
      HasSubstr("201mfour"));
}

TEST_F(PatchTest, InstallNamesWhatComesBeforeItsPager) {
  git({"config", "--global", "pager.show", "most"});
  git({"config", "pager.log", "false"});
  git({"config", "pager.diff", "true"});
  git({"config", "pager.branch", "false"});
  EXPECT_THAT(git({"swapdiff", "install", "--pager"}),
              AllOf(HasSubstr("pager.show is 'most'"), HasSubstr("pager.log is 'false'"),
                    Not(HasSubstr("pager.diff")), Not(HasSubstr("pager.branch"))));
  git({"config", "core.pager", "more"});
  EXPECT_THAT(git({"swapdiff", "install", "--pager", "--global"}),
              HasSubstr("core.pager is 'more'"));
}

TEST_F(PatchTest, BadConfigCostsAWarningAndNotThePatch) {
  make_a_move();
  const std::string patch = git({"diff", "--color"});
  for (const std::string setting : {"swapdiff.unit=page", "swapdiff.color=loud", "swapdiff.jobs=x",
                                    "color.diff.syntaxstring=plaid"}) {
    for (const std::string flag : {"--stdin", "--color-only"}) {
      const ProcessResult shown = run({"git", "-c", setting, "swapdiff", flag}, patch);
      EXPECT_EQ(shown.out, swapdiff({flag}, patch).out) << setting;
      EXPECT_THAT(shown.err, HasSubstr(setting.substr(0, setting.find('='))));
      EXPECT_EQ(shown.status, 0);
    }
  }
  EXPECT_TRUE(failed_with(
      run({"git", "-c", "swapdiff.unit=page", "swapdiff", "--stdin", "--format=json"}, patch),
      "swapdiff.unit"));
}

TEST_F(PatchTest, InstallTakesOverThePagerAndUninstallGivesItBack) {
  git({"config", "core.pager", "less -S"});
  const std::string before = git({"config", "--local", "--list"});
  for (int twice = 0; twice < 2; ++twice) git({"swapdiff", "install", "--pager"});
  EXPECT_EQ(git({"config", "core.pager"}), "git-swapdiff --stdin\n");
  EXPECT_EQ(git({"config", "interactive.diffFilter"}), "git-swapdiff --color-only\n");
  git({"swapdiff", "uninstall"});
  EXPECT_EQ(git({"config", "--local", "--list"}), before);

  git({"swapdiff", "install", "--pager"});
  git({"config", "core.pager", "most"});
  git({"swapdiff", "uninstall", "--pager"});
  EXPECT_EQ(git({"config", "core.pager"}), "most\n");
}

TEST_F(PatchTest, NoSummaryCallsItOnlyMovesWhereSomethingCouldNotBeRead) {
  const std::string first = "int first(void) {\n" + lines("  one", 3) + "}\n\n";
  const std::string second = "int second(void) {\n" + lines("  two", 9) + "}\n\n";
  write("old/m.c", first + second);
  write("new/m.c", second + first);
  const std::string moves = run({"diff", "-ru", "-U20", "old", "new"}).out;
  ASSERT_THAT(without_repository({"--format=markdown"}, moves).out, HasSubstr("only moves"));
  for (const std::string line : {"Only in new: added.py\n", "Binary files a.bin and b.bin differ\n",
                                 "diff --cc merged.c\n"}) {
    for (const std::string& patch : {line + moves, moves + line}) {
      for (const char* format : {"--format=markdown", "--format=summary", "--format=html"}) {
        EXPECT_THAT(without_repository({format}, patch).out,
                    AllOf(HasSubstr(line.substr(0, line.size() - 1)), Not(HasSubstr("only moves")),
                          HasSubstr("1 other change could not be read")));
      }
    }
  }
}

}  // namespace
}  // namespace swapdiff::test
