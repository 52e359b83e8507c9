#include "document/rare_spellings.h"

#include <algorithm>
#include <initializer_list>

#include "document/document.h"
#include "document/words.h"

namespace swapdiff {
namespace {

/// Whether a test holds at some offset where one of the marks stands.
template <class Test>
bool any_place(std::string_view text, std::initializer_list<std::string_view> marks,
               const Test& test) {
  return std::ranges::any_of(marks, [&](std::string_view mark) {
    for (std::size_t at = 0; (at = text.find(mark, at)) != text.npos; ++at) {
      if (test(at)) return true;
    }
    return false;
  });
}

/// Compilers differ on a backslash with blanks after it, and one may stand inside "/*" or "*/".
bool is_odd_continuation(std::string_view text, std::size_t at) {
  const std::size_t end = text.find_first_not_of(" \t\r", at + 1);
  if (end == text.npos || text[end] != '\n') return false;
  return is_one_of(text[at + 1], " \t") ||
         (at > 0 &&
          has_item("// /* */", std::string(1, text[at - 1]).append(text.substr(end + 1, 1))));
}

/// Java reads these escapes before anything else: line ends, quotes, "*", "/" and the backslash.
bool is_escaped_mark(std::string_view text, std::size_t at) {
  const std::size_t digits = std::min(text.find_first_not_of('u', at + 1), text.size());
  return has_item("000a 000d 0022 0027 002a 002f 005c", lower_case(text.substr(digits, 4)));
}

}  // namespace

bool find_rare_spelling(const Document& document) {
  const std::string_view text = document.text().str();
  const Language& language = document.language();
  const auto anywhere = [](std::size_t) { return true; };
  const auto in_code = [&](std::size_t at) {
    return document.span_at(static_cast<ByteOffset>(at)).kind == SyntaxKind::code;
  };
  // Some languages end a line at a lone carriage return, and others do not.
  if (any_place(text, {"\r"}, [&](std::size_t at) { return !text.substr(at).starts_with("\r\n"); }))
    return true;
  if (language.has(directives)) {
    // Digraphs, trigraphs, and the lines of a module, which are directives without a "#".
    return any_place(text, {"%:", "\nimport ", "\nexport ", "\nmodule;", "\nmodule "}, in_code) ||
           any_place(text, {"?\?/", "?\?="}, anywhere) ||
           any_place(text, {"\\"}, [&](std::size_t at) { return is_odd_continuation(text, at); });
  }
  if (language.has(early_escapes))
    return any_place(text, {"\\u"}, [&](std::size_t at) { return is_escaped_mark(text, at); });
  // The comments of HTML, and the line and paragraph separators of Unicode.
  return language.layout == LayoutRules::javascript &&
         (any_place(text, {"<!--", "-->"}, in_code) ||
          any_place(text, {"\xe2\x80\xa8", "\xe2\x80\xa9"}, anywhere));
}

}  // namespace swapdiff
