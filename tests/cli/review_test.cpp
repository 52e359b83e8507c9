#include <nlohmann/json.hpp>

#include "cli/fixture.h"

// The review in a real terminal. What needs none is in tests/review.
namespace swapdiff::test {
namespace {

class ReviewTest : public ProgramTest {
 protected:
  void SetUp() override {
    if (shell("type tmux").status != 0) GTEST_SKIP() << "tmux is not installed";
    move_between_files();
    set_variable("LC_ALL", "C.UTF-8");
  }

  void TearDown() override { static_cast<void>(run(tmux({"kill-server"}))); }

  [[nodiscard]] Words tmux(const Words& words) const {
    return Words{"tmux", "-S", home() + "/tmux", "-f", "/dev/null", "-u"} + words;
  }

  /// Types a command into a shell. When it ends, its status and the terminal's modes are printed.
  void start(const std::string& command, const std::string& columns = "80",
             const std::string& rows = "24") {
    if (!std::exchange(has_session_, true))
      check(tmux({"new-session", "-d", "-x", columns, "-y", rows, "PS1='ready> ' bash --norc"}));
    keys({"clear; modes=$(stty -g); " + command +
              R"cmd(; echo "ended $? $([ $modes = $(stty -g) ] && echo restored)")cmd",
          "Enter"});
  }

  void keys(const Words& words) const { check(tmux(Words{"send-keys", "--"} + words)); }

  /// Waits until the screen has a text, and returns it.
  std::string await(const std::string& text, const Words& flags = {}) const {
    std::string screen;
    for (int attempt = 0; attempt < 1500 && screen.find(text) == screen.npos; ++attempt) {
      usleep(attempt > 0 ? 20'000 : 0);
      screen = check(tmux(Words{"capture-pane", "-p"} + flags));
    }
    EXPECT_THAT(screen, HasSubstr(text));
    return screen;
  }

  void quit() const {
    keys({"q"});
    await("ended 0 restored");
    EXPECT_EQ(check(tmux(
                  {"display", "-p", "#{alternate_on}#{mouse_any_flag}#{cursor_flag}#{wrap_flag}"})),
              "0011\n");
  }

 private:
  bool has_session_ = false;
};

TEST_F(ReviewTest, MarksAndNotesOutliveACommitAndARebase) {
  start("git swapdiff --review");
  await("2 of 2 lines left");
  keys({"]", "x", "Down", "c", "なぜ 77?", "Enter"});
  await("│ なぜ 77?");
  quit();
  git({"checkout", "-qb", "topic"});
  commit("Move peel");
  git({"checkout", "-q", "-"});
  write("oven.py", step("light") + step("bake"));
  commit();
  git({"rebase", "-q", "HEAD", "topic"});
  EXPECT_THAT(git({"swapdiff", "show", "--unread"}),
              AllOf(Not(HasSubstr("77")), HasSubstr("Left out as read: 2 lines")));
  const auto note = nlohmann::json::parse(
      git({"swapdiff", "show", "--review-notes", "--format=json"}))["notes"][0];
  EXPECT_EQ(note["text"], "なぜ 77?");
  EXPECT_EQ(shell("grep -n 77 oven.py").out,
            note["line"].dump() + ':' + note["code"].get<std::string>());
  EXPECT_THAT(git({"swapdiff", "show", "--review-notes=clear"}), HasSubstr("なぜ"));
  EXPECT_THAT(git({"swapdiff", "--review-notes=all"}), IsEmpty());
}

TEST_F(ReviewTest, OpensEveryKindOfComparison) {
  git({"swapdiff", "install"});
  git({"config", "swapdiff.review", "true"});
  git({"branch", "before"});
  commit("Move peel");
  git({"reset", "--soft", "HEAD~"});
  for (const char* command :
       {"git swapdiff HEAD", "git swapdiff --cached", "git swapdiff show ORIG_HEAD",
        "git swapdiff HEAD..ORIG_HEAD", "git swapdiff HEAD...ORIG_HEAD --interdiff=before",
        "git diff HEAD | git swapdiff --stdin --review", "git difftool -d -t swapdiff HEAD"}) {
    SCOPED_TRACE(command);
    start(command);
    await("2 of 2 lines left");
    keys({"]", "o"});
    await("moved to oven.py");
    quit();
  }
}

TEST_F(ReviewTest, GoesThroughALogCommitByCommit) {
  commit("Move peel");
  for (const char* command :
       {"git swapdiff log --review", "git log -p | git swapdiff --stdin --review"}) {
    start(command);
    EXPECT_THAT(await("commit 1/2"), HasSubstr("Move peel"));
    keys({"]", "]"});
    await("commit 2/2");
    keys({"<"});
    await("commit 1/2");
    quit();
  }
}

TEST_F(ReviewTest, EditsAtTheLineAndReloads) {
  write_executable("../editor",
                   "#!/bin/sh\ncase $1 in +*) sed -i \"${1#+}s/77/88/\" \"$2\";; *) printf "
                   "'One\\nTwo\\n' >\"$1\";; esac\n");
  set_variable("GIT_EDITOR", path("../editor"));
  start("git swapdiff --review");
  await("left to read");
  keys({"]", "x", "j", "e"});
  EXPECT_THAT(await("heat * 88"), HasSubstr("2 of 2 lines left"));
  keys({"C", "w", "s"});
  await("│ Two");
  quit();
}

TEST_F(ReviewTest, ReadsAPipeOnlyOnce) {
  start("git swapdiff --review <(echo one pot) <(echo two pot)");
  await("left to read");
  keys({"r", "w"});
  await("[-one-]{+two+} pot");
  quit();
}

TEST_F(ReviewTest, FollowsTheSizeOfTheWindowAndTheMouse) {
  start("NO_COLOR=1 TERM=xterm-256color git swapdiff --review", "200", "50");
  EXPECT_THAT(await("2 files", {"-e"}), Not(HasSubstr("[31")));
  check(tmux({"send-keys", "-l", "\x1b[<0;5;5M\x1b[<0;5;5m"}));
  await("file 2/2");
  check(tmux({"resize-window", "-x", "9", "-y", "3"}));
  keys({"g", "j"});
  check(tmux({"resize-window", "-x", "80", "-y", "24"}));
  await("file 1/2  ? help");
  quit();
}

TEST_F(ReviewTest, GivesTheTerminalBack) {
  start("git swapdiff --review");
  await("left to read");
  keys({"C-z"});
  await("Stopped");
  start("fg");
  await("left to read");
  quit();
  start("bash -c 'echo $$ >../id; exec git-swapdiff --review'");
  await("left to read");
  keys({"]", "c", "half typed"});
  await("note: half typed");
  check({"bash", "-c", "kill $(cat ../id)"});
  await("ended 143 restored");
  EXPECT_THAT(git({"swapdiff", "--review-notes"}), HasSubstr("half typed"));
  start("git swapdiff --review nowhere");
  EXPECT_THAT(await("ended 2 restored"), HasSubstr("nowhere"));
  start("TERM=unheard-of git swapdiff --review");
  await("type 'unheard-of'");
}

TEST_F(ReviewTest, PrintsTheNotesThatItCannotKeep) {
  write("../old", "one\n");
  write("../new", "two\n");
  for (const char* command :
       {"(cd ..; git swapdiff --review old new)", "(ulimit -f 0; git swapdiff --review)"}) {
    start(command);
    await("left to read");
    keys({"]", "c", "Keep me", "Enter"});
    await("not kept");
    keys({"q"});
    EXPECT_THAT(await("ended 0"), HasSubstr("Keep me"));
  }
}

TEST_F(ReviewTest, ScriptsSeeNoChange) {
  const std::string printed = git({"swapdiff"});
  git({"config", "swapdiff.review", "true"});
  EXPECT_EQ(git({"swapdiff"}), printed);
  EXPECT_TRUE(failed_with(swapdiff({"--review"}), "needs a terminal"));
  EXPECT_TRUE(failed_with(swapdiff({"--review", "--stat"}), "--review"));
  EXPECT_TRUE(failed_with(swapdiff({"--unread", "--format=patch"}), "--unread"));
  start(
      "git swapdiff --stat --no-pager; git swapdiff --format=summary --no-pager; git --no-pager "
      "swapdiff; git swapdiff --cached");
  await("ended 0");
  EXPECT_FALSE(exists(".git/swapdiff"));
}

}  // namespace
}  // namespace swapdiff::test
