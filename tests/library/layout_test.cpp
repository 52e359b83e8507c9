#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

struct Respacing {
  std::string path;
  std::string before;
  std::string after;
};

/// Whether stretches of layout cover every line that differs.
bool is_all_layout(const Respacing& change, Unit unit) {
  DiffOptions options;
  options.unit = unit;
  const Report report = sound_diff({file_pair(change.path, change.before, change.after)}, options);
  std::string before = change.before;
  std::vector<Stretch> last_first = report.files[0].reading.mechanical;
  std::ranges::reverse(last_first);
  for (const Stretch& each : last_first) {
    const ByteSpan bytes = each.old_region.bytes;
    before.replace(bytes.begin, bytes.size(), report.files[0].new_text.str(each.new_region.bytes));
  }
  return before == change.after;
}

void expect_layout(bool expected, const std::vector<Respacing>& changes) {
  for (const Respacing& change : changes) {
    for (const Unit unit : {Unit::line, Unit::word}) {
      EXPECT_EQ(is_all_layout(change, unit), expected)
          << change.path << (unit == Unit::line ? " by line\n" : " by word\n") << change.after;
    }
  }
}

TEST(Layout, IsWhiteSpaceWithoutMeaning) {
  expect_layout(
      true,
      {
          {"a.c", "call(first, second);\n", "call(\n    first,\n    second\n);\n"},
          {"a.c", "if(x){\n  y=1;\n}\n", "if (x)\n{\n\ty = 1;\n}\n"},
          {"a.c", "char *p;\nint i;\n", "char* p;\n\nint i;\n"},
          {"a.c", "/*\n * one two three\n * four\n */\n", "/*\n * one two\n * three four\n */\n"},
          {"a.c", "void f() {\n}\nvoid g() { a(); }\n", "void f() {}\nvoid g() {\n  a();\n}\n"},
          {"a.rs", "/// one two three\n/// four\nfn f<'a>(x: &'a T) {}\n",
           "/// one two\n/// three four\nfn f<'a>(x: &'a T){}\n"},
          {"a.py", "x = f(a,\n      b)\n", "x = f(\n    a, b\n)\n"},
          {"a.py", "x = [\n  a,\n  b,\n]\n", "x = [\n    a,\n    b,\n]\n"},
          {"a.py", "# one two three\n# four\n", "# one two\n# three four\n"},
          {"a.js", "a.b().c();\n", "a.b()\n  .c();\n"},
          {"a.json", "{\"a\":[1,2]}\n", "{\n  \"a\": [1, 2]\n}\n"},
          {"A.java", "int f(int a,int b){return a+b;}\n",
           "int f(int a, int b) {\n  return a + b;\n}\n"},
          {"a.kt", "val x = f(a, b)\n", "val x = f(\n    a,\n    b\n)\n"},
          {"a.go", "x := f(a, b)\n", "x := f(a,\n\tb)\n"},
          {"a.ts", "const s = f(`a b`, /c d/);\n", "const s = f(\n  `a b`,\n  /c d/\n);\n"},
          {"a.css", "a{color:red}\n", "a {\n  color: red\n}\n"},
          {"tool", "#!/usr/bin/env python3\nf(a,b)\n", "#!/usr/bin/env python3\nf(a, b)\n"},
          {"a.md", "one two three four\nfive six\n", "one two three\nfour five six\n"},
          {"a.md", "> one two three four\n> five six\n", "> one two three\n> four five six\n"},
      });
}

TEST(Layout, IsNotFoundWhereTheLexerOnlyGuesses) {
  for (const std::string path : {"a.sh", "a.rb", "a.pl", "a.php", "a.sql", "a.scss", "a.html",
                                 "a.xml", "a.txt", "a.cs", "notes"}) {
    expect_layout(false, {{path, "call(first,second);\n", "call(first, second);\n"},
                          {path, "one two three\nfour\n", "one two\nthree four\n"},
                          {path, "if (a) {\nb;\n}\n", "if (a) {\n  b;\n}\n"}});
  }
}

TEST(Layout, IsNotFoundAfterTheLexerHadToGuess) {
  expect_layout(false, {
                           {"a.js", "x = {} / 2 / y;\nf(a,b);\n", "x = {} / 2 / y;\nf(a, b);\n"},
                           {"a.c", "s = \"open;\nf(a,b);\n", "s = \"open;\nf(a, b);\n"},
                           {"a.py", "x = (1]\nf(a,b)\n", "x = (1]\nf(a, b)\n"},
                       });
}

TEST(Layout, IsNeverInMarkupOrData) {
  expect_layout(
      false, {
                 {"a.jsx", "x = <p>one, two</p>;\n", "x = <p>one,two</p>;\n"},
                 {"a.tsx", "x = <p><b>a</b> <i>b</i></p>;\n", "x = <p><b>a</b>\n<i>b</i></p>;\n"},
                 {"a.md", "---\ntitle: one two three\nfour: 4\n---\n",
                  "---\ntitle: one two three four: 4\n---\n"},
                 {"a.md", "one two `a b` three\n", "one two `a  b` three\n"},
                 {"a.md", "one two three\nfour\n", "one two three  \nfour\n"},
                 {"a.py", "#!/usr/bin/python\nx = 1\n", "\n#!/usr/bin/python\nx = 1\n"},
                 {"a.ts", "<?xml version=\"1.0\"?>\n<a/>\n", " <?xml version=\"1.0\"?>\n<a/>\n"},
                 {"a.css", "a { b: url(c d) }\n", "a { b: url(c  d) }\n"},
                 {"a.c", "#include <a b.h>\n", "#include <a  b.h>\n"},
             });
}

TEST(Layout, LeavesACommentThatAToolObeysAsItIs) {
  expect_layout(false, {
                           {"a.go", "package a\n//go:embed x\nvar x string\n",
                            "package a\n// go:embed x\nvar x string\n"},
                           {"a.go", "package a\n// int x;\nimport \"C\"\n",
                            "package a\n// int x;\n\nimport \"C\"\n"},
                           {"a.ts", "a;\n// it is safe\n// @ts-ignore\nb;\n",
                            "a;\n// it is safe @ts-ignore\nb;\n"},
                           {"a.js", "// eslint-disable-next-line\nf(a, b);\n",
                            "// eslint-disable-next-line\nf(a,\nb);\n"},
                           {"a.py", "f(a, b)  # noqa\n", "f(a,\n  b)  # noqa\n"},
                           {"a.rs", "/// ```\n/// let a = 1; // x\n/// b();\n/// ```\n",
                            "/// ```\n/// let a = 1; // x b();\n/// ```\n"},
                       });
}

TEST(Layout, IsNeverInAString) {
  expect_layout(
      false,
      {
          {"a.c", "puts(\"a b\");\n", "puts(\"a  b\");\n"},
          {"a.c", "puts(\"a,b\");\n", "puts(\"a, b\");\n"},
          {"a.c", "c = '\"'; s = \"a, b\";\n", "c = '\"'; s = \"a,b\";\n"},
          {"a.cpp", "s = R\"x(\n\"\n  a\n)x\";\n", "s = R\"x(\n\"\n    a\n)x\";\n"},
          {"a.rs", "s = r#\"\n\"\n  a\n\"#;\n", "s = r#\"\n\"\n    a\n\"#;\n"},
          {"a.py", "s = '''\nf(a,\n  b)\n'''\n", "s = '''\nf(a, b)\n'''\n"},
          {"a.py", "s = '''\na\nb\n'''\n", "s = '''\na\n\nb\n'''\n"},
          {"a.py", "s = '''\n# one two\n# three\n'''\n", "s = '''\n# one\n# two three\n'''\n"},
          {"a.js", "s = `${f(`a b`)}`;\n", "s = `${f(`a  b`)}`;\n"},
          {"a.py", "s = f\"{', '.join(a)}\"\n", "s = f\"{','.join(a)}\"\n"},
          {"a.kt", "s = \"${a.join(\", \")}\"\n", "s = \"${a.join(\",\")}\"\n"},
          {"a.js", "if (a) /b, c/.test(d);\n", "if (a) /b,c/.test(d);\n"},
          {"A.java", "s = \"\"\"\n  a\n  \"\"\";\n", "s = \"\"\"\n    a\n  \"\"\";\n"},
          {"a.js", "s.split(/, /);\n", "s.split(/,/);\n"},
          {"a.go", "s := `\n  a\n`\n", "s := `\n\ta\n`\n"},
          {"a.sh", "cat <<END\n  a\nEND\n", "cat <<END\na\nEND\n"},
          {"a.yml", "run: |\n  # one two\n  # three\n", "run: |\n  # one\n  # two three\n"},
          {"a.md", "```\none two three four\n```\n", "```\none two three\nfour\n```\n"},
          {"a.html", "<pre>\na\n</pre>\n", "<pre>\n  a\n</pre>\n"},
      });
}

TEST(Layout, IsNoIndentationThatHasMeaning) {
  for (const std::string path : {"a.py", "a.yaml", "Makefile", "a.hs", "a.unheard-of"}) {
    expect_layout(
        false, {{path, "if a:\n  b\nc\n", "if a:\n  b\n  c\n"}, {path, "a:\n\tb\n", "a:\n  b\n"}});
  }
}

TEST(Layout, MovesNothingIntoACommentOrOutOfOne) {
  expect_layout(false,
                {
                    {"a.c", "// check\nverify();\n", "// check verify();\n"},
                    {"a.c", "a(); // then b();\n", "a(); // then\nb();\n"},
                    {"a.c", "// one\n// verify();\n", "// one\nverify();\n"},
                    {"a.c", "// one\nverify(x);\n// two\n", "// one\n// verify(x);\n// two\n"},
                    {"a.c", "x = a\n * b;\n", "x = a\n b;\n"},
                    {"a.py", "f(a,  # why\n  b)\n", "f(a,  # why b\n)\n"},
                    {"a.md", "> one two three four\n", "> one two three\nfour\n"},
                    {"notes", "f(a, # why\n  b)\n", "f(a, # why b)\n"},
                });
}

TEST(Layout, IsNotInACommentThatIsCodeOrThatPartsCode) {
  const std::string go = "package a\n\n";
  expect_layout(
      false,
      {
          {"a.js", "f(() => {\n  return /* one two three */ a;\n});\n",
           "f(() => {\n  return /* one two\n  three */ a;\n});\n"},
          {"a.kt", "val a = 1 /* one two three */ + b\n", "val a = 1 /* one two\nthree */ + b\n"},
          {"a.go", go + "// int one // the first\n// int two\nimport \"C\"\n",
           go + "// int one // the first int two\nimport \"C\"\n"},
          {"a.py", "# /// script\n# one two\n# three\n# ///\n",
           "# /// script\n# one two three\n# ///\n"},
          {"a.rs", "/// let a = 1\n/// let b = 2\nfn f() {}\n",
           "/// let a = 1 let b = 2\nfn f() {}\n"},
          {"a.go", go + "//go:generate stringer\ntype A int\n",
           go + "\t//go:generate stringer\ntype A int\n"},
          {"a.go", go + "/*\nswagger:\n  open: no\n*/\n", go + "/*\nswagger:\nopen: no\n*/\n"},
      });
}

TEST(Layout, IsNotInAFileThatSpellsAMarkInARareWay) {
  for (const auto& [path, rare] :
       std::vector<std::pair<std::string, std::string>>{{"A.java", "// \\u000a\n"},
                                                        {"A.java", "s = \"\\uu0022;\n"},
                                                        {"a.c", "// \\ \n"},
                                                        {"a.c", "/\\\n* a */\n"},
                                                        {"a.c", "%:define A\n"},
                                                        {"a.c", "// ?\?/\n"},
                                                        {"a.cpp", "import std;\n"},
                                                        {"a.js", "a; <!-- b\n"},
                                                        {"a.js", "// \xe2\x80\xa8\n"},
                                                        {"a.go", "// a\rb\n"}}) {
    expect_layout(false, {{path, "a;\n" + rare + "f(a,b);\n", "a;\n" + rare + "f(a, b);\n"}});
  }
  expect_layout(true, {{"a.c", "s = \"%:\";\nf(a,b);\n", "s = \"%:\";\nf(a, b);\n"},
                       {"A.java", "s = \"\\u00e9\";\nf(a,b);\n", "s = \"\\u00e9\";\nf(a, b);\n"}});
}

TEST(Layout, TakesNoPlainNameForAKeywordBeforeASlash) {
  for (const std::string name : {"split", "when", "and", "or", "not", "unless"})
    expect_layout(
        false, {{"a.js", "f(" + name + " / 2, 'a/b  c');\n", "f(" + name + " / 2, 'a/b c');\n"}});
}

TEST(Layout, CutsNoTokenAndEndsNoStatement) {
  expect_layout(false, {
                           {"a.c", "a = 1e-5;\n", "a = 1e- 5;\n"},
                           {"a.c", "a = 0x1p +5;\n", "a = 0x1p+5;\n"},
                           {"a.py", "a = 1.e+5\n", "a = 1.e + 5\n"},
                           {"a.json", "[-1]\n", "[- 1]\n"},
                           {"a.kt", "val a = b !in c\n", "val a = b ! in c\n"},
                           {"a.c", "in\\\nt a;\n", "in\\\n  t a;\n"},
                           {"a.go", "a = 2.\n*p = 3\n", "a = 2. *p = 3\n"},
                           {"a.js", "start(a)\n{ run() }\n", "start(a) { run() }\n"},
                           {"a.js", "if (a) b = {}\nelse c()\n", "if (a) b = {} else c()\n"},
                       });
  expect_layout(true, {{"a.c", "a = 1+5-b2*3;\n", "a = 1 + 5 - b2 * 3;\n"}});
}

TEST(Layout, IsNotInTextThatMarkdownKeepsAsItIs) {
  for (const std::string text :
       {"<details><pre>\none\n\ntwo@three\n</pre></details>\n", "See <pre>one@two</pre> here.\n",
        "Type `sleep\n2. echo@done` now.\n", "See [it](a_(b) \"one@two\") now.\n",
        "- [@] task\n"}) {
    expect_layout(false, {{"a.md", "Top\n\n" + replaced(text, "@", " "),
                           "Top\n\n" + replaced(text, "@", "  ")}});
  }
}

TEST(Layout, KeepsWordsAndStatementsApart) {
  expect_layout(false, {
                           {"a.c", "x = a - -b;\n", "x = a --b;\n"},
                           {"a.c", "#define F (x)\n", "#define F(x)\n"},
                           {"a.c", "#define A 1\nint x;\n", "#define A 1 int x;\n"},
                           {"a.c", "#define A \\\n  1\n", "#define A \\\n\n  1\n"},
                           {"a.c", "int x;\n", "int x;"},
                           {"a.js", "return value;\n", "return\nvalue;\n"},
                           {"a.ts", "x = a < b > c;\n", "x = a < b >\nc;\n"},
                           {"a.go", "x := a + b\n", "x := a\n+ b\n"},
                           {"a.kt", "val x = a - b\n", "val x = a\n- b\n"},
                           {"a.css", "a :hover { x: y }\n", "a:hover { x: y }\n"},
                           {"a.py", "x = a\n-b\n", "x = a -b\n"},
                           {"a.py", "x = f \"a\"\n", "x = f\"a\"\n"},
                           {"a.sh", "rm -r /tmp/x\n", "rm -r / tmp/x\n"},
                           {"a.sh", "echo one\nrm x\n", "echo one rm x\n"},
                           {"a.css", "a .b { x: y }\n", "a.b { x: y }\n"},
                           {"a.md", "one two three\nfour\n", "one two three\n\nfour\n"},
                           {"a.md", "one two three - four\n", "one two three\n- four\n"},
                           {"needs.txt", "flask\nclick\n", "flask click\n"},
                           {"table", "a\tb\n", "a b\n"},
                       });
}

/// The highlights of the old text and of the new one.
Lines highlighted(const std::string& before, const std::string& after) {
  const Report report = sound_diff({file_pair("a.c", before, after)});
  const FileDiff& file = report.files[0];
  Lines all;
  for (const ByteSpan bytes : file.old_highlights)
    all.push_back('-' + std::string(file.old_text.str(bytes)));
  for (const ByteSpan bytes : file.new_highlights)
    all.push_back('+' + std::string(file.new_text.str(bytes)));
  return all;
}

TEST(ReadableHighlights, TakeNumbersAndOperatorsWhole) {
  EXPECT_EQ(highlighted("version 2.7.31\n", "version 2.9.31\n"), (Lines{"-2.7.31", "+2.9.31"}));
  EXPECT_EQ(highlighted("if (one == two)\n", "if (one != two)\n"), (Lines{"-==", "+!="}));
}

TEST(ReadableHighlights, TakeInThePunctuationBetweenTwoChanges) {
  EXPECT_EQ(highlighted("return old.size(a);\n", "return new.count(a);\n"),
            (Lines{"-old.size", "+new.count"}));
}

TEST(ReadableHighlights, PointAtTheCharactersInALongWord) {
  EXPECT_EQ(highlighted("id 9f8e7d6c5b4a39281706f5e4\n", "id 9f8e0d6c5b4a392817a6f5e4\n"),
            (Lines{"-7", "-0", "+0", "+a"}));
  EXPECT_EQ(highlighted("สวัสดีครับทุกคน\n", "สวัสดีค่ะทุกคน\n"), (Lines{"-ครับ", "+ค่ะ"}));
  EXPECT_EQ(highlighted("今日は晴れです\n", "今日は雨です\n"), (Lines{"-晴れ", "+雨"}));
}

TEST(ReadableHighlights, PassOverAMarginThatShiftedButNotOneThatIsNew) {
  EXPECT_EQ(highlighted("// one two three\n// four\n", "// one more two\n// three four\n"),
            Lines{"+more"});
  EXPECT_EQ(highlighted("// one, a\nverify(all);\n", "// one, b\n// verify(all);\n"),
            (Lines{"-a", "+b", "+//"}));
}

}  // namespace
}  // namespace swapdiff::test
