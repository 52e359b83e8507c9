#include <cstring>

#include "cli/fixture.h"
#include "system/file.h"

// Each takes its recipe from the manual, and runs it in the real program where that is installed.
namespace swapdiff::test {
namespace {

class RecipeTest : public ProgramTest {
 protected:
  void SetUp() override { move_between_files(); }

  [[nodiscard]] bool lacks(const std::string& programs) const {
    return shell("type " + programs).status != 0;
  }

  /// The first block of code after a tool's name in bold.
  static std::string recipe_for(const std::string& tool) {
    const std::string page(read_file(SWAPDIFF_SOURCE_DIRECTORY "/docs/install.md").view());
    const std::size_t begin = page.find('\n', page.find("```", page.find("**" + tool + "**"))) + 1;
    return page.substr(begin, page.find("```", begin) - begin);
  }

  /// Runs a program in tmux. `steps` are pairs of a text to wait for and the keys to press then.
  /// Returns the last screen.
  [[nodiscard]] std::string on_screen(const std::string& program, const Words& steps) const {
    const std::string script = R"(
      t() { tmux -S "$HOME/tmux" -f /dev/null -u "$@"; }
      trap 't kill-server' EXIT
      t new-session -d -x 160 -y 50 "$0"
      while (($#)); do
        for _ in {1..300}; do t capture-pane -p | grep -qF -- "$1" && break; sleep 0.1; done
        t send-keys $2
        shift 2
      done
      t capture-pane -p)";
    return run(Words{"bash", "-c", script, program} + steps).out;
  }
};

TEST_F(RecipeTest, LazygitShowsTheFullView) {
  if (lacks("lazygit tmux")) GTEST_SKIP();
  commit("Move peel");
  std::string recipe = recipe_for("lazygit");
  if (shell("lazygit --config | grep -q diffRenderers").status != 0) {
    recipe.replace(recipe.find("diffRenderers"), std::strlen("diffRenderers"), "pagers");
    recipe.replace(recipe.find("command"), std::strlen("command"), "pager");
  }
  write("../home/lazygit.yml", recipe + "disableStartupPopups: true\nupdate:\n  method: never\n");
  EXPECT_THAT(on_screen("lazygit -ucf ~/lazygit.yml", {"Move peel", "4", "moved to", ""}),
              AllOf(HasSubstr("moved from soup.py:9"), HasSubstr("moved to oven.py:9")));
}

TEST_F(RecipeTest, JujutsuSeesMovesAndComparesLinksAsLinks) {
  if (lacks("jj")) GTEST_SKIP();
  write("../outside", "kept outside\n");
  write("../twin", "kept outside\n");
  symlink("turned", path("../outside"));
  git({"add", "turned"});
  git({"commit", "--message=Add a link"});
  symlink("turned", path("../twin"));
  symlink("added", path("../outside"));
  write("../home/jj.toml", recipe_for("jj"));
  set_variable("JJ_CONFIG", home() + "/jj.toml");
  check({"jj", "git", "init", "--colocate"});
  EXPECT_THAT(check({"jj", "diff"}), AllOf(HasSubstr("moved from soup.py"), HasSubstr("turned"),
                                           HasSubstr("twin"), Not(HasSubstr("kept outside"))));
}

TEST_F(RecipeTest, TigShowsTheCommitOrTheFileUnderTheCursor) {
  if (lacks("tig tmux")) GTEST_SKIP();
  write("../home/.tigrc", recipe_for("tig"));
  EXPECT_THAT(
      on_screen("tig status", {"soup.py", "/ s o u p Enter", "matches", "D", "moved to", ""}),
      AllOf(HasSubstr("moved to oven.py:9"), Not(HasSubstr("moved from"))));
  commit("Move peel");
  EXPECT_THAT(on_screen("tig", {"Move peel", "D", "moved to", ""}),
              HasSubstr("moved from soup.py:9"));
}

TEST_F(RecipeTest, FugitiveShowsTheCurrentFile) {
  const std::string plugin = "/usr/share/vim-fugitive";
  if (lacks("vim") || shell("test -d " + plugin).status != 0) GTEST_SKIP();
  write("../home/recipe.vim", "set nocompatible runtimepath+=" + plugin +
                                  "\nruntime plugin/fugitive.vim\n" + recipe_for("fugitive"));
  EXPECT_THAT(
      run({"vim", "-es", "-u", home() + "/recipe.vim", "oven.py"}, "Swapdiff -- %\n%p\nqa!\n").out,
      HasSubstr("moved from soup.py:9"));
}

// Git makes the links of its directories itself, and writes a link of the repository as a file.
TEST_F(RecipeTest, TwoDirectoriesFromAnotherToolHaveTheirLinksCompared) {
  write("../outside", "kept outside\n");
  write("../left/.keep", "");
  symlink("../right/added", path("../outside"));
  EXPECT_THAT(git({"swapdiff", "--difftool", "--width=0", "../left", "../right"}),
              AllOf(HasSubstr("added"), Not(HasSubstr("kept outside"))));
}

}  // namespace
}  // namespace swapdiff::test
