#pragma once

#include <string>
#include <string_view>

#include "document/syntax.h"

namespace swapdiff {

/// Reads a little code word by word, across line breaks and past comments. A string is one word.
/// To look ahead, read a copy.
class CodeReader {
 public:
  /// `code` points into the text that `syntax` is of.
  CodeReader(std::string_view text, const Syntax& syntax, std::string_view code);

  /// A name, or else one character. Empty at the end.
  [[nodiscard]] std::string_view next() const { return text_.substr(at_, next_end_ - at_); }
  [[nodiscard]] bool is_at(std::string_view start) const {
    return text_.substr(at_).starts_with(start);
  }
  [[nodiscard]] bool is_at_any(std::string_view characters) const;
  [[nodiscard]] bool is_at_name() const;
  /// Of what stands between the last word and the next.
  [[nodiscard]] bool is_joined() const { return at_ == end_; }
  [[nodiscard]] int line_breaks() const { return line_breaks_; }

  [[nodiscard]] ByteOffset next_offset() const { return at_; }
  /// All that was taken from an offset on.
  [[nodiscard]] std::string_view since(ByteOffset begin) const {
    return text_.substr(begin, std::max(end_, begin) - begin);
  }

  std::string_view take();
  /// Takes a whole name, or some punctuation, if that comes next.
  bool take(std::string_view wanted);
  /// Takes a name such as `Cart.total`, `List<T>.sum` or `git-add`, by the given joints.
  std::string_view take_path(std::string_view joints = ".:");
  /// Takes brackets of any kind with all inside them. Empty if none come next, or they never close.
  std::string_view take_group();

 private:
  void move_to(std::size_t end);

  std::string_view text_;
  const Syntax* syntax_;
  ByteOffset end_ = 0;  // Of the last word.
  ByteOffset at_ = 0;
  ByteOffset next_end_ = 0;
  int line_breaks_ = 0;
};

/// A text with one space for each run of white space, and none just inside brackets.
[[nodiscard]] std::string on_one_line(std::string_view text);

}  // namespace swapdiff
