#include "document/document.h"

#include "document/rare_spellings.h"

#include <algorithm>
#include <utility>

#include "document/words.h"

namespace swapdiff {

Document::Document(Text text, const Language& language, std::vector<ByteOffset> excerpts)
    : text_(std::move(text)),
      language_(language),
      syntax_(text_.str(), language, std::move(excerpts)),
      outline_(text_, language, syntax_) {}

SyntaxKind Document::kind_across(ByteOffset offset) const {
  if (offset >= text_.str().size()) return SyntaxKind::code;
  const SyntaxSpan& span = span_at(offset);
  return span.bytes.begin < offset && span.kind != SyntaxKind::text ? span.kind : SyntaxKind::code;
}

bool Document::has_rare_spelling() const {
  std::call_once(spelling_checked_, [this] { has_rare_spelling_ = find_rare_spelling(*this); });
  return has_rare_spelling_;
}

Leader Document::leader_of(LineIndex line) const {
  const std::string_view words = trim_start(text_.line(line));
  if (words.empty() || !is_one_of(words.front(), "/*#>-;%")) return {};
  const auto begin = static_cast<ByteOffset>(words.data() - text_.str().data());
  const SyntaxSpan& span = span_at(begin);
  std::size_t size = 0;
  if (words.starts_with('>')) {
    if (span.kind != SyntaxKind::string && (language_.has(prose) || !language_.is_known()))
      size = trim_end(words.substr(0, words.find_first_not_of("> "))).size();
  } else if (span.kind != SyntaxKind::comment) {
    return {};
  } else if (span.bytes.begin < begin) {
    size = words.starts_with('*') ? 1 : 0;
  } else if (words.starts_with("/*")) {
    return {{}, "*"};
  } else {
    // As in "///" and "//!".
    while (size < words.size() && (words[size] == words.front() || words[size] == '!')) ++size;
  }
  // With no space after it, a mark starts a directive such as "#!" or "//go:build".
  if (size == 0 || size == words.size() || !is_space(words[size])) return {};
  return {{begin, begin + static_cast<ByteOffset>(size)}, words.substr(0, size)};
}

bool Document::is_continuation(LineIndex line) const {
  return line > 0 && trim_end(text_.line(line - 1)).ends_with('\\');
}

}  // namespace swapdiff
