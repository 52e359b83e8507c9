#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>

#include "swapdiff/span.h"

namespace swapdiff {

enum class SyntaxKind : std::uint8_t {
  code,  ///< Tokens and the white space between them.
  comment,
  string,  ///< With any code that is interpolated in it. Also a pattern, or a block of data.
  text,    ///< Prose, or markup.
};

/// A stretch of one kind. The spans of a text follow each other without gaps.
struct SyntaxSpan {
  ByteSpan bytes;
  SyntaxKind kind = SyntaxKind::code;
  /// False where the kind is only a guess.
  bool is_sure = false;
  /// From after an opening bracket to past the closing one. Not every lexer keeps track of it.
  bool in_brackets = false;
  /// Of a preprocessor.
  bool in_directive = false;
};

/// What a lexer has read, and the state that the next span inherits.
struct SpanList {
  std::deque<SyntaxSpan> spans;
  ByteOffset end = 0;
  /// Once a lexer has had to guess where a span ends, all that follows is a guess too.
  bool is_lost = false;
  bool in_brackets = false;
  bool in_directive = false;

  /// Adds all from the end of the last span up to `until`, if that is anything.
  void add(std::size_t until, SyntaxKind kind, bool is_sure = true) {
    if (until <= end) return;
    const ByteSpan bytes = {end, static_cast<ByteOffset>(until)};
    spans.push_back({bytes, kind, is_sure && !is_lost, in_brackets, in_directive});
    end = bytes.end;
  }
};

}  // namespace swapdiff
