#pragma once

namespace swapdiff {

class Document;

/// Whether a text starts or ends a line, a comment, a string or a directive in a way that its
/// language allows and the lexer does not follow, such as an escaped line break in a Java comment.
[[nodiscard]] bool find_rare_spelling(const Document& document);

}  // namespace swapdiff
