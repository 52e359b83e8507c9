#include "document/calls.h"

#include <limits>

#include "document/words.h"

namespace swapdiff {
namespace {

/// Where calls have brackets, a variable of the same name is none. A string may hold code.
bool looks_like_call(const Document& document, ByteSpan word) {
  const SyntaxKind kind = document.span_at(word.begin).kind;
  const std::string_view text = document.text().str();
  if (kind == SyntaxKind::comment) return false;
  return first_token(text.substr(word.end, 4)).starts_with('(') ||
         text.substr(0, word.begin).ends_with("::") ||
         (kind == SyntaxKind::code && !document.language().has(character_literals));
}

int count_calls(const Document& document, ByteSpan bytes, std::string_view name, int enough) {
  const std::string_view text = document.text().str({0, bytes.end});
  int count = 0;
  for (std::size_t at = bytes.begin; count < enough; ++at) {
    if ((at = find_whole(text, name, at)) == text.npos) break;
    const ByteSpan word = {static_cast<ByteOffset>(at), static_cast<ByteOffset>(at + name.size())};
    if (!looks_like_call(document, word)) continue;
    const auto defined = document.outline().definition_at(document.text().line_at(word.begin));
    count += defined && called_name(defined->name) == name ? 0 : 1;
  }
  return count;
}

}  // namespace

bool gains_call(Documents documents, Sides<ByteSpan> place, Side side, std::string_view name) {
  name = called_name(name);
  if (name.empty()) return false;
  const int calls =
      count_calls(*documents[side], place[side], name, std::numeric_limits<int>::max());
  const Side other = opposite(side);
  return calls > 0 && count_calls(*documents[other], place[other], name, calls) < calls;
}

std::string_view called_name(std::string_view name) {
  return last_token(name.substr(0, name.find_last_not_of("?!") + 1));
}

}  // namespace swapdiff
