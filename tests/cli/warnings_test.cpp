#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class WarningsTest : public ProgramTest {
 protected:
  std::string staged_summary(const Words& more = {}) const {
    git({"add", "--all"});
    return git(Words{"swapdiff", "--cached", "--format=summary"} + more);
  }

  /// The summary of deleting `peel_all` from soup.py, beside an unchanged file.
  std::string after_deleting_beside(const std::string& name, const std::string& text) {
    write("soup.py", step("peel_all") + step("boil"));
    write(name, text);
    commit();
    write("soup.py", step("boil"));
    std::string summary = staged_summary();
    remove(name);
    return summary;
  }
};

TEST_F(WarningsTest, ADeletedFunctionIsStillCalledInAnUnchangedFile) {
  for (const auto& [name, text] : std::vector<std::pair<std::string, std::string>>{
           {"a.py", "from soup import peel_all\n"},
           {"r.py", "from .soup import peel_all\n"},
           {"b.py", "print(soup.peel_all(pot))\n"},
           {"c.py", "print(f'{soup.peel_all(pot)} left')\n"},
           {"d.html", "<p>{{ peel_all(pot) }}</p>\n"}}) {
    EXPECT_THAT(after_deleting_beside(name, text),
                HasSubstr("peel_all was deleted, but is still used at " + name + ":1"));
  }
}

TEST_F(WarningsTest, OtherUsesOfTheNameAreNoAlarm) {
  for (const auto& [name, text] : std::vector<std::pair<std::string, std::string>>{
           {"a.py", "# soup.peel_all(pot)\nprint('soup.peel_all(pot)')\n"},
           {"b.py", "from fruit import peel_all\npeel_all(pot)\n"},
           {"c.py", "def peel_all(pot):\n    pass\n\n\nsoup.peel_all(pot)\n"},
           {"d.c", "void f(void) {\n  peel_all(pot);\n}\n"},
           {"e.md", "Call peel_all(pot).\n"}}) {
    EXPECT_THAT(after_deleting_beside(name, text), Not(HasSubstr("warning"))) << name;
  }
}

TEST_F(WarningsTest, ARenamedFunctionIsStillCalled) {
  write("soup.py", step("peel"));
  write("main.py", "import soup\nsoup.peel(pot)\n");
  commit();
  check({"sed", "-i", "s/def peel/def pare/", "soup.py"});
  const auto warns = HasSubstr("peel was renamed to pare, but is still used at main.py:2");
  EXPECT_THAT(git({"swapdiff"}), warns);
  EXPECT_THAT(staged_summary(), warns);
}

TEST_F(WarningsTest, TheSearchSaysWhenItStops) {
  for (int file = 0; file < 301; ++file) write(std::to_string(file) + ".py", "# peel_all\n");
  EXPECT_THAT(after_deleting_beside("a.py", "soup.peel_all(pot)\n"),
              HasSubstr("stopped at its budget"));
}

TEST_F(WarningsTest, NoneIsCutInASmallWindow) {
  for (int file = 0; file < 40; ++file) write(std::to_string(file) + ".py", lines("line", 9));
  write("a_file_with_a_long_name_that_does_not_fit.txt",
        "<<<<<<< ours\n1\n=======\n2\n>>>>>>> theirs\n");
  write_executable("run.sh", "true\n");
  write("dump.bin", std::string(std::size_t{2} << 20, '\0'));
  set_variable("LINES", "8");
  for (const char* format : {"--format=summary", "--format=markdown", "--format=html"}) {
    EXPECT_THAT(staged_summary({"--width=40", format}),
                AllOf(HasSubstr("a_file_with_a_long_name_that_does_not_fit.txt:1"),
                      HasSubstr("new executable file"), HasSubstr("(2 MiB)")));
  }
}

}  // namespace
}  // namespace swapdiff::test
