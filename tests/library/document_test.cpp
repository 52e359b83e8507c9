// The one reading of a text: its words, its language, its syntax and its outline.

#include "document/document.h"

#include <gtest/gtest.h>

#include <random>
#include <thread>

#include "document/words.h"
#include "library/examples.h"

namespace swapdiff::test {
namespace {

Document document_of(std::string_view path, const std::string& content) {
  return {Text(Bytes(content)), language_of(path, content)};
}

/// Marks that open and close things in some language, in a random order.
std::string soup(unsigned seed, int size) {
  const Lines parts = {"\"",  "'",  "`",  "\"\"\"", "/*",  "*/",  "//",   "#",   "${",   "{",
                       "}",   "(",  ")",  "[",      "]",   "<a>", "</a>", "<",   ">",    "/",
                       "\\",  "\n", "\n", "\r\n",   " ",   " ",   "word", "f\"", "r#\"", "R\"x(",
                       "```", "- ", "> ", "<<E\n",  "E\n", "|\n", "url(", "2.7", "é",    "\xff"};
  std::mt19937 random(seed);
  std::string text;
  while (size-- > 0) text += parts[random() % parts.size()];
  return text;
}

TEST(Tokens, HaveTheSameBoundariesFromEitherEnd) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const std::string text = soup(seed, 40);
    for (ByteOffset at = 0; at < text.size();) {
      if (is_space(text[at])) {
        ++at;
        continue;
      }
      const ByteOffset end = end_of_token(text, at);
      EXPECT_TRUE(is_token_boundary(text, at)) << text;
      EXPECT_EQ(last_token(std::string_view(text).substr(0, end)), text.substr(at, end - at));
      at = end;
    }
  }
}

TEST(Tokens, StandWholeOnlyBetweenBoundaries) {
  EXPECT_EQ(find_whole("12.7.31 2.7", "2.7"), 8);
  EXPECT_EQ(find_whole("a == b = c", "="), 7);
  EXPECT_EQ(find_whole("cafés café", "café"), 7);
}

TEST(Languages, GoByTheFirstLineWhereTheNameSaysNothing) {
  const auto same = [](std::string_view path, std::string_view text, std::string_view like) {
    return &language_of(path, text) == &language_of(like, "");
  };
  EXPECT_TRUE(same("bin/tool", "#!/usr/bin/env -S python3.12 -u\n", "a.py"));
  EXPECT_TRUE(same("run", "#! /bin/sh\r\n", "a.sh"));
  EXPECT_TRUE(same("a.rb", "#!/bin/sh\n", "a.rb"));
  EXPECT_FALSE(same("run", "\n#!/bin/sh\n", "a.sh"));
}

TEST(Languages, GoByAnEndingInEitherCase) {
  EXPECT_EQ(&language_of("SETUP.PY", ""), &language_of("setup.py", ""));
  EXPECT_EQ(&language_of("docs/Notes.Md", ""), &language_of("notes.md", ""));
}

TEST(Syntax, SpansCoverAnyBytesWithoutGaps) {
  for (const char* path : {"a.c", "a.kt", "a.rs", "a.tsx", "a.py", "a.css", "a.md", "a.sh", "a.yml",
                           "a.rb", "a.html", "notes"}) {
    for (unsigned seed = 0; seed < 100; ++seed) {
      const std::string text = soup(seed, seed % 10 == 0 ? 4000 : 30);
      const Document document = document_of(path, text);
      for (ByteOffset at = 0; at < text.size(); at = document.span_at(at).bytes.end) {
        ASSERT_EQ(document.span_at(at).bytes.begin, at) << path << ' ' << seed;
        ASSERT_GT(document.span_at(at).bytes.end, at);
        ASSERT_LE(document.span_at(at).bytes.end, text.size());
      }
    }
  }
}

TEST(Syntax, IsUnsureAfterNestingThatIsTooDeep) {
  std::string text;
  for (int depth = 0; depth < 20'000; ++depth) text += "`${<a b={";
  const Document document = document_of("a.jsx", text);
  EXPECT_FALSE(document.span_at(static_cast<ByteOffset>(text.size() - 1)).is_sure);
}

TEST(Syntax, GivesEachThreadTheSameAnswers) {
  const std::string text = soup(1, 30'000);
  const auto kinds = [&](const Document& document) {
    std::vector<SyntaxKind> all;
    for (ByteOffset at = 0; at < text.size(); at += 37) all.push_back(document.span_at(at).kind);
    return all;
  };
  const std::vector<SyntaxKind> alone = kinds(document_of("a.c", text));
  const Document shared = document_of("a.c", text);
  const std::jthread other([&] { EXPECT_EQ(kinds(shared), alone); });
  EXPECT_EQ(kinds(shared), alone);
}

const char* const shop = R"(class Cart:
    """A cart.

def example():
    """

    # Sums it up.
    @cached
    def total(self):
        return 1

    # def old(self):
def helper():
    pass
)";

TEST(Outline, TakesNoExampleOrCommentForADefinition) {
  const Document document = document_of("shop.py", shop);
  Lines names;
  for (LineIndex line = 0; line < document.text().line_count(); ++line) {
    if (const auto found = document.outline().definition_at(line)) names.emplace_back(found->name);
  }
  EXPECT_EQ(names, (Lines{"Cart", "total", "helper"}));
}

TEST(Outline, KnowsTheInnermostDefinitionAndItsLines) {
  const Document document = document_of("shop.py", shop);
  const Outline& outline = document.outline();
  const Definition total = outline.enclosing(9).value_or(Definition());
  EXPECT_EQ(total.name, "total");
  EXPECT_EQ(total.kind, DefinitionKind::function);
  EXPECT_EQ(outline.lines_of(total), (LineSpan{6, 10}));
  EXPECT_EQ(outline.enclosing(8).value_or(Definition()).name, "Cart");
  EXPECT_EQ(outline.definition_around(6).value_or(Definition()).name, "total");
  EXPECT_FALSE(outline.enclosing(12));
}

TEST(Outline, TakesNoLineOfAFencedBlockForATitle) {
  const Document document = document_of("a.md", "# Use\n\n```sh\n# build it\n```\n");
  EXPECT_EQ(document.outline().section_at(0).value_or(Definition()).name, "Use");
  EXPECT_FALSE(document.outline().section_at(3));
}

}  // namespace
}  // namespace swapdiff::test
