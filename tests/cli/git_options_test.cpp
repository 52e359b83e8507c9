// The options in git's manual for diff, show and log.

#include <iterator>
#include <sstream>

#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

Words split(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

class GitOptionsTest : public ProgramTest {
 protected:
  /// A side branch and main change the same line, and `git merge` stops at it.
  void start_conflict() {
    write("story", "top\nAnna asked her aunt\nend\n");
    write("clean", lines("clean", 9));
    commit("Base");
    git({"checkout", "-qb", "side"});
    write("story", "top\nAnna asked her uncle\nend\n");
    write("clean", lines("clean", 10));
    commit("Side");
    git({"checkout", "-q", "main"});
    write("story", "top\nAnna begged her aunt\nend\n");
    commit("Main");
    ASSERT_EQ(run({"git", "merge", "side"}).status, 1);
  }

  void add_submodule() {
    ASSERT_EQ(shell("git init -q ../lib && cd ../lib && echo 1 >x && git add x && git commit -qm "
                    "start && cd - && "
                    "git -c protocol.file.allow=always submodule -q add ../lib lib")
                  .status,
              0);
    commit();
  }

  [[nodiscard]] bool has_git(int minor) const {
    return std::stoi(git({"version"}).substr(sizeof "git version 2")) >= minor;
  }

  void expect_same_log(const std::string& options) const {
    const std::string names = " --name-status " + options + " | grep -E '^(commit|[A-Z][0-9]*\t)'";
    EXPECT_EQ(shell("git swapdiff log" + names).out, shell("git log" + names).out) << options;
  }
};

TEST_F(GitOptionsTest, EachOneWorksOrSaysWhatToTypeInstead) {
  make_a_move();
  commit();
  const std::string shared =
      "-p -u --patch -s --no-patch -U1 --unified=1 --indent-heuristic --no-indent-heuristic "
      "--minimal --patience "
      "--histogram --diff-algorithm=myers --stat --stat=70 --numstat --shortstat --patch-with-stat "
      "-z --name-only "
      "--name-status --submodule --submodule=diff --color --color=never --no-color --color-moved "
      "--color-moved=zebra "
      "--no-color-moved --color-moved-ws=no --no-color-moved-ws --word-diff --color-words "
      "--no-renames --rename-empty "
      "--ws-error-highlight=all --full-index --binary --abbrev --abbrev=9 -M -M5 --find-renames -C "
      "-C5 --find-copies "
      "-l5 --diff-filter=M -O/dev/null -R --relative --relative=sub --no-relative -a --text "
      "--ignore-cr-at-eol "
      "--ignore-space-at-eol -b --ignore-space-change -w --ignore-all-space --ignore-blank-lines "
      "-Ix "
      "--ignore-matching-lines=x -W --function-context --exit-code --quiet --no-ext-diff "
      "--textconv --no-textconv "
      "--ignore-submodules --ignore-submodules=dirty --src-prefix=x --src-prefix= --dst-prefix=x "
      "--no-prefix "
      "--default-prefix --ita-invisible-in-index -t ";
  const std::string of_diff = "-0 -1 -2 -3 --base --ours --theirs --cached --staged --merge-base";
  const std::string of_log =
      "-1 -n1 --max-count=1 --skip=1 --since=1.day --after=1.day --until=now --before=now "
      "--max-age=1 --min-age=1 "
      "--author=a --committer=a --grep=a --all-match --invert-grep -i --regexp-ignore-case "
      "--basic-regexp -E "
      "--extended-regexp -F --fixed-strings -P --perl-regexp --remove-empty --merges --no-merges "
      "--min-parents=1 "
      "--max-parents=1 --no-min-parents --no-max-parents --first-parent --all --branches --tags=v "
      "--remotes "
      "--glob=heads --exclude=x --reflog --alternate-refs --single-worktree --bisect --cherry-pick "
      "--left-only "
      "--right-only --cherry -g --walk-reflogs --boundary --simplify-by-decoration --show-pulls "
      "--full-history "
      "--dense --sparse --simplify-merges --date-order --author-date-order --topo-order --reverse "
      "--no-walk --do-walk "
      "--oneline --no-abbrev-commit --expand-tabs --no-expand-tabs --no-notes --no-standard-notes "
      "--no-decorate "
      "--decorate-refs=x --decorate-refs-exclude=x --no-mailmap --no-use-mailmap --full-diff -Sa "
      "-Ga --pickaxe-all "
      "--pickaxe-regex -m --dd --remerge-diff --diff-merges=off --no-diff-merges";
  // These need a newer git or more words, so git may be the one to complain.
  const std::string left_to_git =
      "--since-as-filter=now --max-count-oldest=1 --grep-reflog=a --exclude-first-parent-only "
      "--maximal-only "
      "--exclude-hidden=fetch --merge --ancestry-path --clear-decorations --follow "
      "--find-object=HEAD";
  const std::string refused =
      "-c --cc --combined-all-paths --output=x --output-indicator-new=x --output-indicator-old=x "
      "--output-indicator-context=x --raw --patch-with-raw --anchored=x --compact-summary -X "
      "--dirstat --cumulative "
      "--dirstat-by-file --summary --word-diff-regex=. --color-words=. --no-rename-empty --check "
      "-B --break-rewrites "
      "--find-copies-harder -D --irreversible-delete --skip-to=x --rotate-to=x "
      "--inter-hunk-context=1 --ext-diff "
      "--line-prefix=x --max-depth=1 --stat-width=9 --stat-count=9 --not --ignore-missing "
      "--cherry-mark "
      "--relative-date --date=iso --parents --children --left-right --graph --graph-lane-limit=1 "
      "--show-linear-break "
      "--pretty --pretty=fuller --format=%H --abbrev-commit --encoding=latin1 --notes --show-notes "
      "--show-notes-by-default "
      "--standard-notes --show-signature --decorate --source --mailmap --use-mailmap --log-size "
      "-L1,2:moved.txt";
  for (const std::string& option : split(shared + of_diff))
    EXPECT_EQ(swapdiff({option, "HEAD~"}).err, "") << option;
  for (const std::string& option : split(shared + of_log))
    EXPECT_EQ(swapdiff({"log", option}).err, "") << option;
  for (const std::string& option : split(left_to_git))
    EXPECT_THAT(swapdiff({"log", option}).err, Not(HasSubstr("unknown option")));
  for (const std::string& option : split(refused))
    EXPECT_TRUE(failed_with(swapdiff({"show", option}), "type")) << option;
  EXPECT_TRUE(failed_with(swapdiff({"-Sa"}), "git swapdiff log"));
}

TEST_F(GitOptionsTest, ListingsAndPatchesAreGits) {
  write("sub/old name.txt", lines("kept", 20));
  write("sub/source.c", "/* Adds. */\nint sum(void) {\n" + lines(" first", 12) +
                            "}\n\nint other(void) {\n" + lines(" second", 12) + "}\n");
  write("version", "version: 1\n" + lines("rest", 20));
  write("gone", lines("gone", 3));
  write("data", std::string("\0a", 2));
  commit();
  git({"branch", "base"});
  git({"mv", "sub/old name.txt", "sub/new name.txt"});
  ASSERT_EQ(shell("cp sub/source.c copy.c; sed -i 's/first7 /changed /' sub/source.c; sed -i 's/: "
                  "1/: 2/; s/rest19 /x /' version; rm gone; echo >>data")
                .status,
            0);
  commit();
  for (const std::string options : {"--numstat",
                                    "--numstat -z",
                                    "--shortstat",
                                    "--numstat --stat",
                                    "--shortstat -p",
                                    "--name-only -z",
                                    "--name-status -z -C",
                                    "--diff-filter=DR --name-status",
                                    "--diff-filter=m --name-status",
                                    "--diff-filter=D* --name-only",
                                    "--relative=sub",
                                    "--relative=sub/ --stat",
                                    "--no-prefix",
                                    "--src-prefix=x/ --dst-prefix=y/ -R",
                                    "--full-index",
                                    "--abbrev=10",
                                    "-W",
                                    "-I^version",
                                    "-I^version -Irest",
                                    "--merge-base",
                                    "-s"}) {
    expect_same_as_git(split(options) + Words{"base"});
  }
}

TEST_F(GitOptionsTest, GitChoosesTheCommitsAndTheirFiles) {
  start_conflict();
  write("story", "resolved\n");
  commit("Merge");
  git({"mv", "clean", "tidy"});
  write("story", "told again\n");
  commit("Rename");
  for (const std::string options :
       {"--reverse", "--first-parent", "--grep Side", "--grep=[MB]a -n1", "--all", "-Suncle",
        "-G begg -R", "--follow -- tidy", "--diff-filter=R", "-m", "--author=nobody",
        "--skip=1 --no-merges", "--full-diff -- tidy"}) {
    expect_same_log(options);
  }
  git({"config", "log.follow", "true"});
  expect_same_log("-- tidy");
  EXPECT_EQ(git({"swapdiff", "log", "--oneline", "-s"}), git({"log", "--oneline"}));
  EXPECT_TRUE(failed_with(swapdiff({"log", "--check-moves-only", "-Suncle"}), "whole commits"));
  EXPECT_EQ(
      swapdiff({"log", "--check-moves-only", "--first-parent", "--no-diff-merges", "-1", "HEAD~"})
          .status,
      1);
}

TEST_F(GitOptionsTest, AConflictIsOneFileAndHasThreeSides) {
  start_conflict();
  for (const char* side : {"--base", "--ours", "--theirs"}) expect_same_as_git({side, "--numstat"});
  EXPECT_EQ(shell("git swapdiff | grep -c story").out, "1\n");
  EXPECT_THAT(git({"swapdiff"}), HasSubstr("unmerged"));
  EXPECT_THAT(git({"swapdiff", "--format=summary"}), HasSubstr("1 file, +4 -0:"));
}

TEST_F(GitOptionsTest, ARemergeShowsOnlyTheResolution) {
  if (!has_git(36)) GTEST_SKIP();
  start_conflict();
  write("story", "top\nAnna begged her uncle\nend\n");
  commit("Merge");
  const std::string shown = git({"swapdiff", "show", "--remerge-diff"});
  for (const char* part : {"<<<<<<<", "begged her uncle", "CONFLICT"})
    EXPECT_THAT(shown, HasSubstr(part));
  EXPECT_THAT(shown, Not(HasSubstr("clean")));
}

TEST_F(GitOptionsTest, AStashShowsItsUntrackedFiles) {
  make_a_move();
  write("added.txt", "precious\n");
  git({"stash", "-u"});
  EXPECT_EQ(shell("git swapdiff show stash --numstat | tail -3 | grep .").out,
            git({"stash", "show", "-u", "--numstat"}));
}

TEST_F(GitOptionsTest, HunkHeadersFollowTheDriver) {
  write(".gitattributes",
        "*.py diff=python\n*.md diff=markdown\n*.rs diff=rust\n*.own diff=own\n*.java diff=java\n");
  git({"config", "diff.own.xfuncname", "!^ *part skipped\n^ *(part [a-z]+)"});
  const std::vector<std::pair<std::string, std::string>> files = {
      {"a.py", "class Kiln:\n    async def fire(self):\n"},
      {"a.md", "## Glazing\nProse\n"},
      {"a.rs", "impl Kiln {\n    pub(crate) fn fire() {\n"},
      {"a.own", " part wanted, more\n part skipped\n"},
      {"A.java", "class Kiln {\n    public void fire(int heat) {\n"}};
  for (const auto& [name, start] : files) write(name, start + lines("        body", 9));
  write("plain/B.cs", "class Kiln {\n    void Fire(int heat) {\n" + lines("        body", 9));
  commit();
  ASSERT_EQ(shell("sed -i s/body9/changed/ a.* A.java plain/*").status, 0);
  expect_same_as_git({});
  for (const char* heading :
       {"@@ async def fire", "@@ ## Glazing", "@@ part wanted\n", "@@ void Fire(int heat)"})
    EXPECT_THAT(git({"swapdiff", "--expand"}), HasSubstr(heading));
  const std::string whole = git({"swapdiff", "-W", "plain"});
  EXPECT_THAT(whole, HasSubstr("body1 "));
}

TEST_F(GitOptionsTest, MatchingLinesAreIgnoredInEitherUnit) {
  write("a", "version: 1\n" + lines("rest", 20) + "real\n");
  commit();
  for (const char* unit : {"--unit=line", "--unit=word"}) {
    write("a", "version: 22\n" + lines("rest", 20) + "real\n");
    EXPECT_EQ(swapdiff({"--quiet", "-I", "^version", unit}).status, 0);
    write("a", "version: 22\n" + lines("rest", 20) + "version real\n");
    const std::string shown = git({"swapdiff", "-I", "^version", unit});
    EXPECT_THAT(shown, HasSubstr("real"));
    EXPECT_THAT(shown, Not(HasSubstr(": 22")));
  }
  EXPECT_TRUE(failed_with(swapdiff({"-I", "("}), "bad regular expression '('"));
}

TEST_F(GitOptionsTest, SubmodulesShowTheirCommitsOrTheirFiles) {
  add_submodule();
  ASSERT_EQ(shell("cd lib && echo valve >>x && git commit -qam 'Repair it'").status, 0);
  expect_same_as_git({"--submodule=log"});
  EXPECT_THAT(git({"-c", "diff.submodule=log", "swapdiff"}), HasSubstr("> Repair it"));
  EXPECT_THAT(git({"swapdiff", "--submodule=diff"}), AllOf(HasSubstr("lib/x"), HasSubstr("valve")));
  commit();
  write("lib/x", "dirty\n");
  for (const std::string level : {"none", "untracked", "dirty", "all"}) {
    expect_same_as_git({"--ignore-submodules=" + level});
    expect_same_as_git({"--ignore-submodules=" + level, "HEAD~"});
  }
}

TEST_F(GitOptionsTest, AFileThatBecameAnIgnoredSubmoduleIsListed) {
  write("lib", "a file\n");
  commit();
  git({"rm", "-q", "lib"});
  add_submodule();
  git({"config", "submodule.lib.ignore", "all"});
  for (const Words& revisions :
       {Words{"HEAD~"}, {"HEAD~", "HEAD"}, {"--cached", "HEAD~"}, {"-R", "HEAD~"}})
    expect_same_as_git(revisions);
}

TEST_F(GitOptionsTest, ExcludedPathsAreLeftOutEverywhere) {
  commit();
  for (const char* path :
       {"d/app.c", "d/app.lock", "d/vendor/x.c", "d/sub/vendor/y.c", "d/sub/z.c"})
    write(path, lines(path, 2));
  commit();
  write("../empty/.keep", "");
  const std::string flags =
      " --name-only --exclude='*.lock' --exclude vendor --exclude=.keep --exclude='*sub/z*'";
  for (const std::string command : {"git swapdiff HEAD~", "git diff HEAD~ | git swapdiff --stdin",
                                    "git swapdiff --no-index ../empty d"}) {
    EXPECT_EQ(shell(command + flags).out, "d/app.c\n") << command;
  }
}

TEST_F(GitOptionsTest, OtherProgramsNamesForFilesAreKept) {
  write("dir/before.txt", lines("kept", 30));
  commit();
  EXPECT_THAT(
      swapdiff({"-u", "-L", "f\t(revision 1)", "-L", "f\t(working copy)", "dir/before.txt", "-"},
               "x\n")
          .out,
      HasSubstr("f (working copy)"));
  remove("dir/before.txt");
  write("other/after.txt", lines("kept", 31));
  commit();
  git({"swapdiff", "install"});
  EXPECT_THAT(git({"difftool", "-y", "-t", "swapdiff", "HEAD~", "HEAD"}),
              HasSubstr("other/after.txt (renamed"));
  write(".git/info/attributes", "*.txt diff=name\n");
  git({"config", "diff.name.textconv", "basename"});
  EXPECT_THAT(git({"swapdiff", "show", "HEAD~"}), HasSubstr("+ before.txt\n"));
}

TEST_F(GitOptionsTest, ConfigThatGitAcceptsIsAccepted) {
  make_a_move();
  for (const char* setting : {"color.ui=Auto", "core.autocrlf=Input", "core.autocrlf",
                              "diff.renames=Copies", "diff.context=1k", "core.worktree=/"}) {
    EXPECT_EQ(run({"git", "-c", setting, "swapdiff", "--name-only"}).out, "moved.txt\n") << setting;
  }
  git({"config", "diff.noPrefix", "true"});
  expect_same_as_git({});
}

TEST_F(GitOptionsTest, SimilarityIsThatOfTheInstalledGit) {
  write("a", "first line, version 1\na long last line that has no newline at its end");
  commit();
  remove("a");
  write("b", "first line, version 2\na long last line that has no newline at its end");
  commit();
  expect_same_as_git({"--name-status", "HEAD~"});
}

TEST_F(GitOptionsTest, TheSettingsOfNewerGitsHold) {
  if (!has_git(52)) GTEST_SKIP();
  make_a_move();
  write(".gitattributes", "* -diff\n");
  expect_same_as_git({"--name-only", "--", ":(attr:builtin_objectmode=100644)"});
  git({"config", "diff.orderFile", ":(optional)absent"});
  set_variable("GIT_ATTR_SOURCE", "HEAD");
  expect_same_as_git({"--stat"});
}

}  // namespace
}  // namespace swapdiff::test
