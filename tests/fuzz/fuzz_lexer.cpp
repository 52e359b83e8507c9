// In any language, the spans cover a text without gaps, and do not depend on the order of asking.
// The first byte picks the language, and the second where an excerpt starts.

#include <array>

#include "document/document.h"
#include "fuzz/check.h"

namespace {

using namespace swapdiff;

// Each high byte stands for a mark that random bytes would hardly make.
std::string with_marks(std::string_view bytes) {
  constexpr std::array marks = {
      "\"\"\"",       "'''",         "/*",      "*/",   "//",    "${",
      "f\"",          "R\"x(",       ")x\"",    "r#\"", "<<EOF", "<<<",
      "\nEOF\n",      "<a>",         "</a>",    "url(", "```",   ": |\n  ",
      "\n#include <", "\\\n",        "\r\n",    "<!--", "-->",   "def f():\n    ",
      "class C {\n",  "\n# Title\n", "return ", "é",    "\xff"};
  std::string text;
  for (const char byte : bytes) {
    const auto value = static_cast<unsigned char>(byte);
    text += value < 0x80 ? std::string(1, byte) : marks.at(value % marks.size());
  }
  return text;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::array names = {"a.c",   "a.java", "a.kt",   "a.go",  "a.rs", "a.jsx",  "a.ts",
                                "a.py",  "a.json", "a.css",  "a.md",  "a.cs", "a.rb",   "a.php",
                                "a.pl",  "a.lua",  "a.sh",   "a.sql", "a.hs", "a.html", "a.toml",
                                "a.yml", "a.rst",  "a.dart", "a.txt", "a.bin"};
  if (size < 2) return 0;
  const Text text(Bytes(with_marks({reinterpret_cast<const char*>(data) + 2, size - 2})));
  const Language& language = language_of(names.at(data[0] % names.size()), text.str());
  std::vector<ByteOffset> excerpts;
  if (data[1] < text.line_count()) excerpts.push_back(text.line_start(data[1]));
  const Document document(text, language, excerpts);
  const Document from_the_end(text, language, excerpts);
  for (LineIndex line = text.line_count(); line > 0; --line)
    static_cast<void>(from_the_end.outline().enclosing(line - 1));
  ByteOffset at = 0;
  while (at < text.str().size()) {
    const SyntaxSpan& span = document.span_at(at);
    const SyntaxSpan& other = from_the_end.span_at(at);
    test::check(span.bytes.begin == at && span.bytes.end > at,
                "each span starts where the last ended");
    test::check(span.kind == other.kind && span.is_sure == other.is_sure,
                "any order gives the same");
    test::check(!span.is_sure || language.layout != LayoutRules::none, "a guess is never sure");
    at = span.bytes.end;
  }
  test::check(at == text.str().size(), "the spans end with the text");
  return 0;
}
