#include "document/imports.h"

#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

bool starts_import(const Language& language, std::string_view words) {
  const auto holds = [&](std::string_view part) { return words.find(part) != words.npos; };
  take_prefix(words, "pub ");
  const std::string_view first = first_token(words);
  const std::string_view second = first_token(words.substr(first.size()));
  if (first == "from")
    return words.starts_with("from ") && holds(" import ") && !holds(" import *");
  if (second.empty() || has_item("= . :=", second)) return false;
  if (first == "#") return has_item("include import", second);
  if (language.layout == LayoutRules::javascript) {
    if (first == "import") return !has_item("\" ' (", second);
    return first == "export" ? holds("} from ")
                             : has_item("const let var", first) && holds("= require(") &&
                                   words.find('(') == words.rfind('(');
  }
  return first == "import" || (language.is_known() && has_item("use using require", first) &&
                               !holds("(") && !holds("="));
}

}  // namespace

bool is_import(const Document& document, LineIndex line) {
  constexpr LineIndex longest_import = 200;
  const Language& language = document.language();
  const Text& text = document.text();
  if (language.has(prose) || language.has(data) || document.outline().starts_in_string(line))
    return false;
  const std::string_view words = trim(text.line(line));
  // A second statement may follow in the same line.
  const std::size_t end = words.find(';');
  if (end != words.npos && is_name_or_number(first_token(words.substr(end + 1)))) return false;
  if (starts_import(language, words)) return true;
  // The names in its brackets lie deeper, and the closing bracket does not.
  const int depth =
      indentation(text.line(line)) + (words.starts_with(')') || words.starts_with('}') ? 1 : 0);
  for (LineIndex above = line; depth > 0 && above-- > line - std::min(line, longest_import);) {
    const std::string_view opener = text.line(above);
    if (!is_blank(opener) && indentation(opener) < depth)
      return bracket_balance(opener) > 0 && starts_import(language, trim(opener));
  }
  return false;
}

}  // namespace swapdiff
