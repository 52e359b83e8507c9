#include <gtest/gtest.h>

#include "library/examples.h"
#include "report/names.h"

namespace swapdiff::test {
namespace {

std::string name_of(const std::string& block, const char* path = "code.x") {
  const Document document(Text(Bytes(block)), language_of(path, block));
  const Text& text = document.text();
  const Region all = text.region(LineSpan{0, text.line_count()});
  return std::string(name_of_block(document, all).value_or(first_real_line(text, all)));
}

TEST(Names, AreTheTitleOfATest) {
  EXPECT_EQ(name_of("it('rejects an empty cart', async () => {\n  pay();\n});\n"),
            "rejects an empty cart");
  EXPECT_EQ(name_of("describe \"the basket\" do\n  pay\nend\n"), "the basket");
  EXPECT_EQ(name_of("test_expect_success 'clone is shallow' '\n\tpay\n'\n"), "clone is shallow");
}

TEST(Names, AreTheFunctionOrClass) {
  EXPECT_EQ(name_of(function("parse_args")), "parse_args");
  EXPECT_EQ(name_of("static char *\ncopy_name(const char *s,\n          int n)\n{\n"), "copy_name");
  EXPECT_EQ(name_of("void Reader::open() const {\n"), "Reader::open");
  EXPECT_EQ(name_of("# A helper\n@cached\nasync def load(path):\n"), "load");
  EXPECT_EQ(name_of("class Parser(Base):\n    def run(self):\n"), "Parser");
  EXPECT_EQ(name_of("pub(crate) fn split<T>(x: T) {\n"), "split");
  EXPECT_EQ(name_of("func (s *Server) Close() error {\n"), "Close");
  EXPECT_EQ(name_of("export const render = (page) => {\n"), "render");
  EXPECT_EQ(name_of("struct entry *find(int key) {\n"), "find");
  EXPECT_EQ(name_of("static struct option options[] = {\n"), "options");
  EXPECT_EQ(name_of("enum class Colour {\n"), "Colour");
  EXPECT_EQ(name_of("TEST(Parser, Empty) {\n"), "TEST(Parser, Empty)");
}

TEST(Names, AreTheHeading) {
  EXPECT_EQ(name_of("\n## Getting started\n\n    def example():\n", "guide.md"), "Getting started");
  EXPECT_EQ(name_of("Options\n-------\n\nText.\n", "guide.rst"), "Options");
}

TEST(Names, AreOtherwiseTheFirstRealLine) {
  EXPECT_EQ(name_of("bool(host) == wanted\n), f\"bad {host}\"\n"), "bool(host) == wanted");
  EXPECT_EQ(name_of("\n}\n  if (failed(x)) {\n    stop(x);\n  }\n"), "if (failed(x)) {");
  EXPECT_EQ(name_of("class of problems is hard (really).\n", "a.md"),
            "class of problems is hard (really).");
}

}  // namespace
}  // namespace swapdiff::test
