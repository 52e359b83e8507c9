#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "cli/fixture.h"
#include "system/descriptor.h"

namespace swapdiff::test {
namespace {

const auto has_color = HasSubstr("\033[");

class TerminalTest : public ProgramTest {
 protected:
  void SetUp() override {
    make_a_move();
    git({"config", "core.pager", "sed s/^/paged:/"});
  }

  /// All that a script writes to a terminal, without the CR that a terminal adds to each line.
  [[nodiscard]] std::string on_terminal(const std::string& script,
                                        std::uint16_t columns = 80) const {
    const Descriptor screen(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
    if (grantpt(screen.get()) != 0 || unlockpt(screen.get()) != 0)
      throw_system_error("no terminal");
    Descriptor line(open(ptsname(screen.get()), O_RDWR | O_NOCTTY | O_CLOEXEC));
    const winsize size{24, columns, 0, 0};
    ioctl(line.get(), TIOCSWINSZ, &size);
    const ChildProcess child({"bash", "-c", script}, {line.get(), line.get(), line.get()},
                             process_options());
    line.close();

    std::string shown;
    std::array<char, 4096> piece{};
    for (ssize_t count = 0; (count = ::read(screen.get(), piece.data(), piece.size())) > 0;) {
      shown.append(piece.data(), static_cast<std::size_t>(count));
    }
    std::erase(shown, '\r');
    return shown;
  }
};

TEST_F(TerminalTest, ChoosesThePagerAsGitDoes) {
  for (const std::string prefix :
       {"git", "git --no-pager", "GIT_PAGER='sed s/^/env:/' git", "GIT_PAGER= git",
        "PAGER='sed s/^/env:/' git", "git -c core.pager=cat", "git -c pager.$c=false",
        "git -c pager.$c='sed s/^/own:/'"}) {
    EXPECT_EQ(on_terminal("c=swapdiff; " + prefix + " $c --name-only"),
              on_terminal("c=diff; " + prefix + " $c --name-only"))
        << prefix;
  }
  EXPECT_EQ(on_terminal("git swapdiff --name-only"), "paged:moved.txt\n");
  EXPECT_EQ(on_terminal("git swapdiff --name-only --no-pager"), "moved.txt\n");
  EXPECT_EQ(git({"swapdiff", "--name-only"}), "moved.txt\n");
}

TEST_F(TerminalTest, AsGitsPagerItShowsDiffsAndPassesOnTheRest) {
  write_executable("../bin/less", "#!/bin/sh\nsed s/^/less:/\n");
  for (const std::string setting : {"core.pager=git-swapdiff", "core.pager='git swapdiff --stdin'",
                                    "pager.diff=git-swapdiff"}) {
    const std::string command = "PATH=$PWD/../bin:$PATH git -c " + setting;
    EXPECT_THAT(on_terminal(command + " diff"), HasSubstr("moved from")) << setting;
    EXPECT_THAT(on_terminal(command + " log"), HasSubstr("A change")) << setting;
  }
  EXPECT_EQ(on_terminal("echo kept | { git swapdiff --name-only; cat; }"),
            "paged:moved.txt\nkept\n");
  git({"swapdiff", "install", "--pager"});
  EXPECT_THAT(on_terminal("git diff"), ::testing::ContainsRegex("paged:[^\n]*moved from"));
  EXPECT_THAT(on_terminal("echo n | git add -p"),
              AllOf(HasSubstr("38;5;"), Not(HasSubstr("mismatched"))));
}

TEST_F(TerminalTest, TheDifftoolPagesOnlyAFileThatFillsTheScreen) {
  git({"swapdiff", "install"});
  const std::string tool = " difftool -y -t swapdiff";
  const auto is_paged = HasSubstr("paged:");
  EXPECT_THAT(on_terminal("git -c swapdiff.hyperlinks=always" + tool),
              AllOf(HasSubstr("moved from"), Not(is_paged)));
  write("moved.txt", lines("long", 40));
  EXPECT_THAT(on_terminal("git" + tool), is_paged);
  EXPECT_THAT(on_terminal("GIT_PAGER='sed s/^/own:/' git" + tool), HasSubstr("own:"));
  for (const std::string start : {"git --no-pager", "GIT_PAGER= git", "git -c pager.swapdiff=0"})
    EXPECT_THAT(on_terminal(start + tool), AllOf(HasSubstr("long40"), Not(is_paged))) << start;
}

TEST_F(TerminalTest, AsGitsPagerOnADumbTerminalItStartsNoOther) {
  write_executable("../bin/less", "#!/bin/sh\nsed s/^/less:/\n");
  EXPECT_THAT(
      on_terminal("PATH=$PWD/../bin:$PATH TERM=dumb GIT_PAGER='git-swapdiff --stdin' git diff"),
      AllOf(HasSubstr("moved from"), Not(HasSubstr("less:"))));
}

TEST_F(TerminalTest, AsGitsPagerItHasColorWhereGitHas) {
  git({"config", "core.pager", "git-swapdiff --stdin --no-pager"});
  for (const std::string command :
       {"git diff", "git diff --no-color", "git show --no-color",
        "git -c color.ui=always log -p --no-color", "git log -p --format=%s",
        "git -c color.ui=never diff --color", "git -c color.pager=no diff"}) {
    const auto is_colored = [&](const std::string& start) {
      return on_terminal(start + command).find("\033[") != std::string::npos;
    };
    EXPECT_EQ(is_colored(""), is_colored("GIT_PAGER=tee ")) << command;
  }
  EXPECT_THAT(on_terminal("GIT_PAGER='git-swapdiff --no-pager --color' git diff --no-color"),
              has_color);
  EXPECT_THAT(on_terminal("git diff | git swapdiff --stdin --no-pager"), has_color);
  EXPECT_THAT(on_terminal("git -c swapdiff.format=json branch"), HasSubstr("main"));
}

TEST_F(TerminalTest, AsGitsPagerItKnowsWhereGitWasRun) {
  write("sub/moved.txt", "one\n");
  commit();
  write("sub/moved.txt", "two\n");
  EXPECT_THAT(
      on_terminal("cd sub; GIT_PAGER='git-swapdiff --no-pager --hyperlinks' git diff --relative"),
      AllOf(HasSubstr(path("sub/moved.txt")), Not(HasSubstr(path("moved.txt")))));
}

TEST_F(TerminalTest, ThePipedViewHasTheTerminalsWidth) {
  EXPECT_EQ(on_terminal("git swapdiff --format=side-by-side | cat", 150),
            git({"swapdiff", "--format=side-by-side", "--width=150"}));
}

TEST_F(TerminalTest, LinksComeWhereTheTerminalHasThem) {
  const std::string link = "\033]8;;edit:" + path("moved.txt") + ":";
  const std::string command =
      "TERM=xterm-256color git -c swapdiff.linkFormat='edit:{path}:{line}' swapdiff --theme=dark";
  EXPECT_THAT(on_terminal("VTE_VERSION=7000 " + command + " --no-pager"), HasSubstr(link));
  EXPECT_THAT(on_terminal("VTE_VERSION=7000 " + command), Not(HasSubstr(link)));
  EXPECT_THAT(on_terminal(command + " --no-pager"), Not(HasSubstr(link)));
  EXPECT_THAT(on_terminal(command + " --hyperlinks"), HasSubstr(link));
}

TEST_F(TerminalTest, LessIsGivenASearchForTheFileHeaders) {
  const std::string search =
      on_terminal("git -c core.pager='cat >/dev/null; tail -1 $LESSHISTFILE' swapdiff");
  ASSERT_THAT(search, StartsWith("\""));
  EXPECT_THAT(run({"grep", "-E", search.substr(1, search.size() - 2)}, git({"swapdiff"})).out,
              ::testing::MatchesRegex("[^\n]* moved.txt [^\n]*\n"));
}

TEST_F(TerminalTest, OptionsSetTheLook) {
  git({"mv", "moved.txt", "moved.c"});
  write("moved.c", lines("body", 12) + lines("head", 3) + "\treturn;\n");
  EXPECT_THAT(git({"swapdiff", "HEAD", "--tab-width=2"}), HasSubstr("+   return;"));
  EXPECT_THAT(git({"swapdiff", "HEAD"}),
              AllOf(HasSubstr("1 block moved, +4 -3, 2 to read"), Not(HasSubstr("swap-insert"))));
  EXPECT_THAT(git({"swapdiff", "HEAD", "--explain"}), HasSubstr("swap-insert: 36 swaps"));
  EXPECT_THAT(shell("TERM=xterm-256color COLORFGBG='0;15' git swapdiff HEAD --color").out,
              HasSubstr("48;5;194m"));
  EXPECT_THAT(shell("TERM=xterm-256color git swapdiff HEAD --color --no-syntax").out,
              Not(HasSubstr("48;5;")));
}

TEST_F(TerminalTest, AsItsOwnPagerItPassesTheTextOn) {
  // The count ends the chain of processes if this ever breaks.
  write_executable("../bin/wrapper",
                   "#!/bin/sh\nexport N=x$N\n[ $N = xxxx ] && exec echo endless\nexec \"$@\"\n");
  write_executable("../bin/less", "#!/bin/sh\nexec wrapper git-swapdiff\n");
  git({"config", "alias.sd", "swapdiff"});
  for (const char* pager :
       {"git-swapdiff", "git swapdiff", "git sd", "sh -c 'cat | git-swapdiff --unit=word'"}) {
    git({"config", "core.pager", std::string("wrapper ") + pager});
    EXPECT_EQ(on_terminal("PATH=$PWD/../bin:$PATH git swapdiff --name-only"), "moved.txt\n")
        << pager;
  }
}

TEST_F(TerminalTest, WaitsForThePagerAndTellsItToKeepColor) {
  EXPECT_EQ(on_terminal("GIT_PAGER='sleep 0.2; echo $LESS' git-swapdiff; echo after"),
            "FRX\nafter\n");
}

TEST_F(TerminalTest, WaitsForThePagerWhenInterrupted) {
  const std::string pager = "read line; kill $PPID; cat >/dev/null; sleep 0.2; echo pager";
  EXPECT_EQ(on_terminal("exec 2>&-; GIT_PAGER='" + pager + "' git-swapdiff; echo after"),
            "pager\nafter\n");
}

TEST_F(TerminalTest, ReportsAPagerThatCannotRun) {
  EXPECT_THAT(on_terminal("GIT_PAGER=no-such-pager git swapdiff; echo status $?"),
              HasSubstr("cannot run the pager 'no-such-pager'\nstatus 2"));
}

TEST_F(TerminalTest, TheStatusOutlivesThePager) {
  write("long", lines("long", 9000));
  git({"add", "long"});
  commit();
  for (const std::string command :
       {"git swapdiff HEAD~ --exit-code", "git -p swapdiff HEAD~ --exit-code",
        "git swapdiff log --exit-code", "git swapdiff --no-index /dev/null long",
        "git show | git swapdiff --stdin --exit-code"}) {
    EXPECT_THAT(on_terminal("export GIT_PAGER=true; " + command + "; echo status $?"),
                ::testing::EndsWith("status 1\n"))
        << command;
  }
}

TEST_F(TerminalTest, ErrorsAreNotPaged) {
  EXPECT_THAT(on_terminal("git swapdiff no-such-revision"), StartsWith("swapdiff: "));
}

TEST_F(TerminalTest, ColorsWhereGitDoes) {
  for (const std::string command :
       {"git $c", "git --no-pager $c", "git $c | cat", "git $c --color | cat", "git $c --no-color",
        "git -c color.ui=never $c", "git -c color.ui=always $c | cat",
        "git -c color.ui=true $c | cat", "git -c color.ui=never -c color.diff=auto $c",
        "git -c color.ui=never $c --color=auto", "git -c color.pager=false $c",
        "TERM=dumb git $c"}) {
    const auto is_colored = [&](const std::string& assignment) {
      return on_terminal(assignment + command).find("\033[") != std::string::npos;
    };
    EXPECT_EQ(is_colored("c=swapdiff; "), is_colored("c=diff; ")) << command;
  }
}

TEST_F(TerminalTest, NoColorYieldsOnlyToAlways) {
  EXPECT_THAT(on_terminal("NO_COLOR=1 git swapdiff"), Not(has_color));
  EXPECT_THAT(on_terminal("NO_COLOR= git swapdiff"), has_color);
  EXPECT_THAT(on_terminal("NO_COLOR=1 git swapdiff --color=always"), has_color);
}

TEST_F(TerminalTest, UsesConfiguredColors) {
  const Words arguments{"swapdiff", "--color", "--no-moves"};
  EXPECT_THAT(git(Words{"-c", "color.diff.New=123"} + arguments), HasSubstr("38;5;123"));
}

TEST_F(TerminalTest, KeepsColorAndWidthAsAnExternalDiff) {
  git({"config", "swapdiff.format", "side-by-side"});
  const std::string external = on_terminal("GIT_EXTERNAL_DIFF=git-swapdiff git diff", 133);
  EXPECT_THAT(external, has_color);
  EXPECT_EQ(external, on_terminal("git swapdiff", 133));
}

TEST_F(TerminalTest, FitsTheWindowUnlessToldOtherwise) {
  const std::string command = "git swapdiff --format=side-by-side --no-color --no-pager";
  const std::string narrow = shell(command + " --width=60").out;
  EXPECT_NE(narrow, shell(command).out);
  EXPECT_EQ(on_terminal(command, 60), narrow);
  EXPECT_EQ(on_terminal("COLUMNS=60 " + command, 200), narrow);
}

TEST_F(TerminalTest, ConfiguredColumnsGiveWayInANarrowWindow) {
  git({"config", "swapdiff.format", "side-by-side"});
  EXPECT_EQ(on_terminal("git swapdiff", 60), on_terminal("git swapdiff --format=unified", 60));
  EXPECT_NE(on_terminal("git swapdiff", 60), on_terminal("git swapdiff --format=side-by-side", 60));
  EXPECT_EQ(on_terminal("git swapdiff", 80), on_terminal("git swapdiff --format=side-by-side", 80));
}

TEST_F(TerminalTest, ASlowAnswerIsUsedAndTakesNoOtherInput) {
  write("../terminal.py", R"(
import os, pty, sys, time
pid, screen = pty.fork()
if pid == 0:
    os.execvp("sh", ["sh", "-c", 'git swapdiff --no-pager --no-moves; read -r line; echo "[$line]"'])
shown = b""
while b"\x1b[c" not in shown:
    shown += os.read(screen, 4096)
time.sleep(0.4)
os.write(screen, b"\x1b]11;rgb:ffff/ffff/ffff\x1b\\\x1b[?62;ctyped\n")
while b"]\r\n" not in shown:
    shown += os.read(screen, 4096)
sys.stdout.buffer.write(shown)
)");
  EXPECT_THAT(
      shell("TERM=xterm-256color TERM_PROGRAM=WezTerm timeout 60 python3 ../terminal.py").out,
      AllOf(HasSubstr("48;5;194m"), HasSubstr("[typed]")));
}

TEST_F(TerminalTest, FallsBackToAsciiOutsideUtf8Locales) {
  const auto is_ascii = [&](const std::string& locale) {
    return shell("unset LC_ALL; " + locale + " git swapdiff | grep -qP '[\\x80-\\xff]'").status ==
           1;
  };
  EXPECT_TRUE(is_ascii(""));
  EXPECT_TRUE(is_ascii("LANG=en_US.UTF-8 LC_CTYPE=de_DE.ISO-8859-1"));
  EXPECT_FALSE(is_ascii("LANG=de_DE.utf8@euro"));
}

TEST_F(TerminalTest, ShowsProgressOfSlowWorkOnATerminalOnly) {
  const std::string slow = "sleep 2 | git swapdiff --no-index --name-only - moved.txt";
  EXPECT_THAT(on_terminal(slow), ::testing::ContainsRegex("Reading files.*\033\\[Kpaged:"));
  EXPECT_THAT(shell(slow).err, IsEmpty());
}

}  // namespace
}  // namespace swapdiff::test
