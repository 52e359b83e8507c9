// Prints a line for each file, with a letter for each of its bytes: "c" for code, "#" for a
// comment, "s" for a string, "t" for text, and "?" where the lexer is not sure.

#include <iostream>
#include <span>
#include <string>

#include "document/document.h"
#include "system/file.h"

int main(int count, char** arguments) {
  using namespace swapdiff;
  for (const std::string path : std::span(arguments, count).subspan(1)) {
    const Text text(read_file(path));
    const Document document(text, language_of(path, text.str()));
    std::string letters;
    while (letters.size() < text.str().size()) {
      const SyntaxSpan& span = document.span_at(static_cast<ByteOffset>(letters.size()));
      letters.resize(span.bytes.end, span.is_sure ? "c#st"[static_cast<int>(span.kind)] : '?');
    }
    std::cout << letters << '\n';
  }
}
