#pragma once

#include <mutex>
#include <string_view>
#include <vector>

#include "document/code_reader.h"
#include "document/outline.h"
#include "document/syntax.h"
#include "support/sides.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// The mark that each line of a comment or a quotation repeats, such as "//", " *" or "> >".
struct Leader {
  /// Empty where the line has none, and where it opens a block comment itself.
  ByteSpan bytes;
  /// Words may flow between two lines only if their marks are equal.
  std::string_view mark;
};

/// One side of one file: its lines, its syntax and its outline. Every stage reads the text through
/// it, so each fact is worked out once, and only when some stage asks. Any thread may ask.
class Document {
 public:
  /// For a text with unknown parts, `excerpts` holds where each known part starts.
  Document(Text text, const Language& language, std::vector<ByteOffset> excerpts = {});

  [[nodiscard]] const Text& text() const { return text_; }
  [[nodiscard]] const Language& language() const { return language_; }
  [[nodiscard]] const Outline& outline() const { return outline_; }
  [[nodiscard]] const SyntaxSpan& span_at(ByteOffset offset) const {
    return syntax_.span_at(offset);
  }

  /// `code` points into the text.
  [[nodiscard]] CodeReader read(std::string_view code) const {
    return {text_.str(), syntax_, code};
  }

  /// The kind of the comment or string that goes on across the place before a byte, or else `code`.
  [[nodiscard]] SyntaxKind kind_across(ByteOffset offset) const;

  /// If so, the lexer may be wrong where it is sure. See `find_rare_spelling`.
  [[nodiscard]] bool has_rare_spelling() const;

  [[nodiscard]] Leader leader_of(LineIndex line) const;

  /// Whether the line above ends with a backslash.
  [[nodiscard]] bool is_continuation(LineIndex line) const;

 private:
  Text text_;
  const Language& language_;
  Syntax syntax_;
  Outline outline_;
  mutable std::once_flag spelling_checked_;
  mutable bool has_rare_spelling_ = false;
};

using Documents = Sides<const Document*>;

[[nodiscard]] inline Sides<const Text*> texts_of(Documents documents) {
  return {&documents.old_side->text(), &documents.new_side->text()};
}

}  // namespace swapdiff
