#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "document/languages.h"
#include "document/syntax_span.h"

namespace swapdiff {

/// Cuts a text into code, comments and strings, from left to right. Where the grammar would have
/// to decide, it guesses and says so. The text must outlive it.
class Lexer {
 public:
  /// It starts where `out` ends. An excerpt may start anywhere, so all of it is a guess.
  Lexer(std::string_view text, const Language& language, bool is_excerpt, SpanList& out);

  /// Adds spans until they reach an offset, or the end of the text.
  void read_until(std::size_t end);

 private:
  struct Marks {
    std::string_view open;
    std::string_view close;  ///< Empty for a comment that ends with its line.
    SyntaxKind kind = SyntaxKind::string;
    bool escapes = false;
    bool spans_lines = true;
  };
  /// What may follow the last token. In "a / b" that is an operator, and in "(/b/)" a value.
  enum class Expected : std::uint8_t { value, operation, either };

  void start_in_comment();
  void start_in_literal();
  void step();
  void read_here_document();
  [[nodiscard]] bool read_literal();
  [[nodiscard]] bool may_open(const Marks& marks) const;
  void read_comment(const Marks& marks);
  void read_string(const Marks& marks);
  [[nodiscard]] bool read_interpolation(const Marks& marks, bool is_format_string);
  void read_bracket();
  void read_bracketed_code();
  void skip_format_spec();
  void read_directive();
  void read_backslash();
  [[nodiscard]] bool read_regex();
  [[nodiscard]] bool read_jsx();
  [[nodiscard]] bool read_jsx_tag();
  [[nodiscard]] bool read_jsx_text();
  [[nodiscard]] std::string_view code_before(std::size_t at) const;
  [[nodiscard]] Expected expected() const;
  /// Ends the code before the current byte, and adds a span from there.
  void add(std::size_t end, SyntaxKind kind, bool is_sure = true);
  [[nodiscard]] bool is_at(std::string_view mark) const {
    return text_.substr(at_).starts_with(mark);
  }

  std::string_view text_;
  const Language& language_;
  SpanList& out_;
  std::vector<Marks> marks_;            // Of two that start alike, the longer comes first.
  std::array<bool, 256> is_special_{};  // The bytes that may start anything but plain code.
  bool tracks_brackets_ = false;
  std::size_t at_ = 0;
  bool is_excerpt_;
  int nesting_ = 0;  // Of code inside strings and markup.
  std::vector<std::size_t> open_brackets_;
  std::size_t last_opener_ = 0;  // Of the bracket that was closed last.
  std::size_t end_of_literal_ = 0;
  ByteSpan last_comments_;  // The latest run of comments, with the white space between them.
  ByteSpan lines_ahead_;    // A here-document that starts after the current line.
};

}  // namespace swapdiff
