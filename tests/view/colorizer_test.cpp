#include "render/colorizer.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "view/render.h"

namespace swapdiff::test {
namespace {

/// The last line of a file, with each run that is not plain code as "<kind:text>".
std::string marked(const std::string& path, const std::string& text) {
  const Report report = compare({added(path, text)});
  const ViewOptions options;
  const Text& lines = report.files[0].new_text;
  std::string result;
  Colorizer(report, options, true)
      .for_each_run(lines.line(lines.line_count() - 1), [&](std::string_view run,
                                                            SyntaxColor kind) {
        result += kind == SyntaxColor::plain ? std::string(run)
                                             : std::string("<") + " cskn"[static_cast<int>(kind)] +
                                                   ':' + std::string(run) + '>';
      });
  return result;
}

TEST(Colorizer, KnowsCommentsStringsKeywordsAndNumbers) {
  EXPECT_EQ(marked("a.c", "return x1 + 1.5e3 + f(\"if \\\" 2\", 'c'); // for"),
            "<k:return> x1 + <n:1.5e3> + f(<s:\"if \\\" 2\">, <s:'c'>); <c:// for>");
  EXPECT_EQ(marked("a.c", "/* begun above\n\nif */ if"), "<c:if */> <k:if>");
  EXPECT_EQ(marked("a.py", "x = \"\"\"\nif\"\"\" if a.is_ else None # 1"),
            "<s:if\"\"\"> <k:if> a.is_ <k:else> <k:None> <c:# 1>");
  EXPECT_EQ(marked("a.rs", "fn f<'a>(x: &'a str) {}"), "<k:fn> f<'a>(x: &'a str) {}");
  EXPECT_EQ(marked("a.sql", "SELECT 1 -- one"), "<k:SELECT> <n:1> <c:-- one>");
  EXPECT_EQ(marked("notes", "if it's 1 // so"), "if it's 1 // so");
}

TEST(Colorizer, CodeAfterAHereDocumentIsCode) {
  for (const std::string start :
       {"cat <<END-TEXT\nit's\nEND-TEXT\n", "cat <<'AN END'\nit's\nAN END\n",
        "cat <<A <<-B\nit's\nA\n\"\n\tB\n", "cat <<<word\n"})
    EXPECT_EQ(marked("a.sh", start + "if 'x'"), "<k:if> <s:'x'>") << start;
  EXPECT_EQ(marked("a.rb", "run(<<~SQL.squish)\n  it's\nSQL\nif 'x'"), "<k:if> <s:'x'>");
  EXPECT_EQ(marked("a.php", "f(<<<EOT\n\"\nEOT, 1);\nif 'x'"), "<k:if> <s:'x'>");
  EXPECT_EQ(marked("a.sh", "echo it's\nif so"), "if so");
}

TEST(Colorizer, LegacyTextIsShownAsLettersAndNamed) {
  const auto shown = [](const std::string& before, const std::string& after,
                        const std::string& code_page = {}) {
    ViewOptions options;
    options.code_page = code_page;
    return render(compare({modified("a", before, after)}), options);
  };
  using testing::AllOf;
  using testing::HasSubstr;
  EXPECT_THAT(shown("Stra\xdf"
                    "e 1\n",
                    "Stra\xdf"
                    "e 2\n"),
              AllOf(HasSubstr("Straße 2"), HasSubstr("shown as Windows-1252")));
  EXPECT_THAT(shown("", "\xef\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0\n"),
              AllOf(HasSubstr("привет мир"), HasSubstr("Windows-1251")));
  EXPECT_THAT(shown("caf\xe9 1\n", "café 2\n"),
              HasSubstr("old text shown as Windows-1252, new as UTF-8"));
  EXPECT_THAT(shown("", "\x93\xfa\x96\x7b\n", "CP932"), HasSubstr("日本"));
  EXPECT_THAT(shown("", "é and caf\xe9\n"), HasSubstr("é and caf\\xe9"));
}

}  // namespace
}  // namespace swapdiff::test
