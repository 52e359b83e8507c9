// White space is marked as an error exactly where git marks it.

#include <random>

#include "cli/fixture.h"
#include "support/color_codes.h"
#include "support/fields.h"

namespace swapdiff::test {
namespace {

const std::string error_color = "\x1b[48;5;201m";

class SpaceErrorsTest : public ProgramTest {
 protected:
  void SetUp() override { git({"config", "color.diff.whitespace", "normal 201"}); }

  /// The inserted lines, with "!" in place of each character that has the colour of errors.
  static Words marked_lines(std::string_view patch) {
    Words lines;
    while (!patch.empty()) {
      std::string line(take_field(patch, '\n'));
      if (!without_color_codes(line).starts_with('+')) continue;
      for (std::size_t at = 0; (at = line.find(error_color)) != line.npos;) {
        line.erase(at, error_color.size());
        // Git paints all of a blank line at the end, and swapdiff its sign and what else is wrong.
        if (line[at] == '+') line = "!\x1b[m";
        for (; line[at] != '\x1b'; ++at) line[at] = '!';
      }
      lines.push_back(without_color_codes(line));
    }
    return lines;
  }
};

TEST_F(SpaceErrorsTest, TheFilterMarksWhatGitMarks) {
  const Words blanks = {"", "", " ", "\t", " \t", "\t ", "        ", "\t\t", "  \t \t", "\t    "};
  const Words rules = {"trailing-space",    "-blank-at-eol", "-blank-at-eof",
                       "-space-before-tab", "tab-in-indent", "indent-with-non-tab,tabwidth=4",
                       "-trail, indent"};
  const Words attributes = {"", "", "", "whitespace", "-whitespace", "whitespace=tab-in-indent"};
  std::mt19937 random(22);
  const auto pick = [&](const Words& words) { return words[random() % words.size()]; };
  write("f", "first\n");
  commit();
  for (int round = 0; round < 25 && !HasFailure(); ++round) {
    std::string text = "first\n";
    for (int line = 0; line < 8; ++line)
      text += pick(blanks) + (random() % 3 == 0 ? "" : "a b") + pick(blanks) + '\n';
    write("f", text);
    write(".git/info/attributes", "f " + pick(attributes) + '\n');
    git({"config", "core.whitespace", pick(rules)});
    const std::string patch = git({"diff", "--color"});
    EXPECT_EQ(marked_lines(swapdiff({"--color-only"}, patch).out), marked_lines(patch)) << round;
  }
}

TEST_F(SpaceErrorsTest, NoFoldHidesANewOne) {
  const std::string middle = lines("// middle", 20);
  write("f.c", "int a;\n" + middle + "int z;\n");
  commit();
  for (const std::string& text :
       {"int a; \n" + middle + "int z;\n", " \tint a;\n" + middle + "int z;\n",
        "int a;\n" + middle + "int z;\n\n"}) {
    write("f.c", text);
    EXPECT_THAT(git({"swapdiff", "--color"}), HasSubstr(error_color));
    EXPECT_THAT(git({"swapdiff", "--format=html"}),
                ::testing::ContainsRegex("space error| data-error"));
    EXPECT_THAT(
        git({"-c", "core.whitespace=-trailing-space,-space-before-tab", "swapdiff", "--color"}),
        Not(HasSubstr(error_color)));
  }
}

TEST_F(SpaceErrorsTest, TheStyleOfIndentationIsThatOfTheCode) {
  const std::string usage = "const usage = `\n" + lines("  --flag", 300) + "`\n";
  write("a.go", usage + "func main() {\n\tload(1)\n\tserve()\n}\n");
  commit();
  write("a.go", usage + "func main() {\n\tload(2)\n\tserve()\n}\n");
  EXPECT_THAT(git({"swapdiff"}), AllOf(HasSubstr("load(2)"), Not(HasSubstr("→"))));
}

TEST_F(SpaceErrorsTest, TabsCanBeKeptForCopying) {
  write("Makefile", "all:\n  spaces\n  more\n");
  commit();
  write("Makefile", "all:\n\trm\t-f out \n  more\n  still\n");
  EXPECT_THAT(git({"swapdiff", "--tab-width=0"}), HasSubstr("+ \trm\t-f out \n"));
  EXPECT_THAT(git({"swapdiff", "--tab-width=0", "--format=side-by-side"}), Not(HasSubstr("\t")));
}

}  // namespace
}  // namespace swapdiff::test
