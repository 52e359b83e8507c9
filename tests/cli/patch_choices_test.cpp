// What a patch chose to show, and where, is what its view shows.

#include <random>
#include <regex>
#include <set>

#include "cli/fixture.h"
#include "support/color_codes.h"

namespace swapdiff::test {
namespace {

std::set<std::string> matches_of(const std::string& pattern, const std::string& text) {
  const std::regex regex(pattern);
  return {std::sregex_token_iterator(text.begin(), text.end(), regex, 1), {}};
}

class PatchChoicesTest : public ProgramTest {
 protected:
  [[nodiscard]] std::string without_repository(const Words& flags, const std::string& patch) const {
    return check(Words{"env", "-C", home(), "git-swapdiff", "--stdin"} + flags, patch);
  }

  /// Functions of many sizes, in which a few lines come, go or change.
  void edit_functions(unsigned seed) {
    std::mt19937 random(seed);
    std::string before;
    std::string after;
    for (int line = 0; line < 150; ++line) {
      const std::string number = std::to_string(line);
      const bool starts = random() % 20 == 0;
      const std::string text = starts ? "def f" + number + "():\n" : "    step_" + number + "()\n";
      const auto fate = starts ? 9 : random() % 60;
      before += text;
      if (fate > 1) after += text;
      if (fate == 1 || fate == 2) after += "    x = " + std::to_string(random()) + '\n';
    }
    write("f.py", before);
    git({"add", "f.py"});
    write("f.py", after);
  }
};

TEST_F(PatchChoicesTest, TheContextIsThatOfThePatch) {
  const auto steps_in = [](const std::string& text) { return matches_of("(step_[0-9]+)", text); };
  for (unsigned seed = 0; seed < 4; ++seed) {
    edit_functions(seed);
    for (const Words& options : std::vector<Words>{
             {}, {"-U0"}, {"-U1"}, {"-U20"}, {"-W"}, {"-W", "-U0"}, {"--inter-hunk-context=25"}}) {
      SCOPED_TRACE(::testing::PrintToString(options) + std::to_string(seed));
      const std::string patch = git(Words{"diff"} + options);
      for (const char* flag : {"--format=unified", "--format=patch", "-R"})
        EXPECT_EQ(steps_in(swapdiff({"--stdin", flag}, patch).out), steps_in(patch)) << flag;
      EXPECT_EQ(steps_in(without_repository({}, patch)), steps_in(patch));
      EXPECT_EQ(swapdiff({"--stdin", "-U2"}, patch).out, swapdiff({"-U2"}).out);
    }
  }
  git({"config", "swapdiff.context", "7"});
  EXPECT_EQ(swapdiff({"--stdin"}, git({"diff"})).out, swapdiff({}).out);
}

TEST_F(PatchChoicesTest, LinesThatGitLeftOutStayOut) {
  write("table", lines("row", 9));
  commit();
  remove("table");
  const std::string patch = git({"diff", "-D"});
  EXPECT_THAT(swapdiff({"--stdin"}, patch).out, AllOf(HasSubstr("table"), Not(HasSubstr("row"))));
  EXPECT_EQ(swapdiff({"--stdin", "--check-moves-only"}, patch).status, 1);
}

TEST_F(PatchChoicesTest, ALogOfLinesHasTheirNumbers) {
  write("list", lines("entry", 200));
  commit();
  const ProcessResult shown = shell("git log -L150,151:list | git swapdiff --stdin");
  EXPECT_EQ(matches_of(" ([0-9]+)  \\+ entry", shown.out), (std::set<std::string>{"150", "151"}));
  EXPECT_THAT(shown.out, Not(HasSubstr("…")));
  EXPECT_EQ(shown.err, "");
}

TEST_F(PatchChoicesTest, LargeLineNumbersAreTrueInEveryView) {
  const auto patch_at = [](std::uint32_t first, std::uint32_t second) {
    const auto signed_lines = [](const std::string& sign) {
      return std::regex_replace(lines("travel", 3), std::regex("(.*\n)"), sign + "$1");
    };
    const auto number = [](std::uint32_t line) { return std::to_string(line); };
    return "--- a/f\n+++ b/f\n@@ -" + number(first) + ",4 +" + number(first) + " @@\n top\n" +
           signed_lines("-") + "@@ -" + number(second + 3) + ",2 +" + number(second) +
           ",5 @@\n low\n" + signed_lines("+") + "-a\n+b\n";
  };
  for (const std::string flag :
       {"--format=unified", "--format=side-by-side", "--format=summary", "--format=markdown",
        "--format=html", "--format=patch", "--format=json"}) {
    const std::set<std::string> numbers = matches_of(
        "[^0-9]([12]0{8}[0-9])[^0-9]",
        without_repository({flag, "--width=200"}, patch_at(1'000'000'000, 2'000'000'000)));
    const bool is_patch = flag == "--format=patch";
    EXPECT_TRUE(numbers.contains(is_patch ? "1000000000" : "1000000001")) << flag;
    EXPECT_TRUE(numbers.contains(is_patch ? "2000000000" : "2000000001")) << flag;
  }
}

TEST_F(PatchChoicesTest, HunksFarApartAreRecoloredWithoutTheirBlobs) {
  write("f", lines("entry", 900));
  commit();
  const std::string patch = shell("sed -i '300s/is/was/; 600d; 800i new' f; git diff -U0").out;
  EXPECT_EQ(without_color_codes(without_repository({"--color-only"}, patch)), patch);
}

TEST_F(PatchChoicesTest, AHunkMayStartInsideALiteral) {
  git({"config", "--global", "color.diff.syntaxString", "202"});
  const auto strings_in = [&](const std::string& path, const std::string& text) {
    const std::string size = std::to_string(std::ranges::count(text, '\n'));
    const std::string patch = "--- " + path + "\n+++ " + path + "\n@@ -50,0 +51," + size + " @@\n" +
                              std::regex_replace(text, std::regex("(.*\n)"), "+$1");
    return matches_of("38;5;202m *([^\x1b]+)",
                      without_repository({"--color-only", "--theme=dark"}, patch));
  };
  using Set = std::set<std::string>;
  set_variable("TERM", "xterm-256color");
  EXPECT_EQ(strings_in("a.py", "Prose.\n'''\nreturn 1\n"), (Set{"Prose.", "'''"}));
  EXPECT_EQ(strings_in("a.py", "def f():\n'''\nProse.\n"), (Set{"Prose.", "'''"}));
  EXPECT_EQ(strings_in("a.py", "'''\neither\n"), Set());
  EXPECT_EQ(strings_in("a.js", "<p>\n`;\nreturn 1\n"), (Set{"<p>", "`"}));
  EXPECT_EQ(strings_in("a.jsx", "Don't go, it's late\n</p>\n"), Set());
  EXPECT_EQ(strings_in("a.sh", "it's\nEOF\necho 'a'\n"), Set{"'a'"});
  EXPECT_EQ(strings_in("a.sh", "cat <<EOF\nit's\n"), Set{"it's"});
}

TEST_F(PatchChoicesTest, TextBetweenFilesKeepsItsPlace) {
  const auto file = [](const std::string& name) {
    return "Index: above-" + name + "\n--- " + name + "\n+++ " + name + "\n@@ -1 +1 @@\n-x\n+in-" +
           name + '\n';
  };
  const std::string patch = file("a") + file("b") + file("c") + "Index: below\n";
  for (const std::string format : {"unified", "side-by-side", "patch", "html"}) {
    const std::string shown =
        std::regex_replace(swapdiff({"--stdin", "--format=" + format, "--exclude=b"}, patch).out,
                           std::regex("<[^>]*>"), "");
    std::size_t last = 0;
    for (const char* part : {"above-a", "in-a", "above-b", "above-c", "in-c", "Index: below"}) {
      last = shown.find(part, last);
      EXPECT_NE(last, std::string::npos) << format << ' ' << part;
    }
  }
}

TEST_F(PatchChoicesTest, LinksLeadToTheFileThatChanged) {
  write("notes", "top\n");
  write("app/notes", "one\n");
  commit();
  write("app/notes", "two\n");
  commit();
  write("app/notes", "three\n");
  const auto links = [&](const std::string& command) {
    return matches_of("link:([^\x1b]*)",
                      shell("cd app; " + command + " --hyperlinks --link-format=link:{path}").out);
  };
  const std::set<std::string> inner = {path("app/notes")};
  for (const std::string source :
       {"git diff", "git diff --relative", "git show --relative", "diff -u ../notes notes",
        "git diff --no-index ../notes $PWD/notes"})
    EXPECT_EQ(links(source + " | git swapdiff --stdin"), inner) << source;
  EXPECT_EQ(links("git show HEAD~ -- ../notes | git swapdiff --stdin"), std::set{path("notes")});
  EXPECT_EQ(links("cd ..; git swapdiff --relative=app"), inner);
}

}  // namespace
}  // namespace swapdiff::test
