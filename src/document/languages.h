#pragma once

#include <cstdint>
#include <string_view>

namespace swapdiff {

/// Where a line break may come or go, outside comments, without changing what a text means.
enum class Breaks : std::uint8_t {
  anywhere,
  mid_statement,  ///< Where no statement could end: in brackets, or beside an operator.
  in_brackets,
  mid_paragraph,
  nowhere,
};

/// What may happen to the white space between two words of a line.
enum class Gaps : std::uint8_t {
  optional,  ///< It may come and go wherever the words stay apart.
  padding,   ///< It may come and go only inside brackets and beside commas.
  elastic,   ///< It may grow and shrink.
  fixed,
};

/// The ways of writing strings and comments that a pair of marks cannot describe.
enum Quirk : std::uint16_t {
  character_literals = 1 << 0,  ///< An apostrophe quotes one character, or nothing.
  raw_strings = 1 << 1,         ///< R"x(...)x" and r#"..."#.
  here_documents = 1 << 2,
  regex_literals = 1 << 3,
  block_scalars = 1 << 4,      ///< The deeper lines after "|" or ">" are a string.
  marks_start_words = 1 << 5,  ///< In the middle of a word, "#" starts no comment.
  directives = 1 << 6,         ///< A line that starts with "#" is read by a preprocessor.
  nested_comments = 1 << 7,
  bare_apostrophes = 1 << 8,  ///< In the middle of a word, a quote starts no string.
  any_case = 1 << 9,          ///< Of its keywords.
  styles = 1 << 10,           ///< Braces, and the colon of a declaration, need no space.
};

/// The little that is known of a language. Each list is separated by spaces.
struct Language {
  /// Endings such as ".c", and whole names of files.
  std::string_view files;
  std::string_view line_comments;
  /// Pairs of an opening and a closing mark.
  std::string_view block_comments;
  /// Marks of strings that end with their line.
  std::string_view quotes;
  /// Pairs for strings that may span lines, with and without backslash escapes.
  std::string_view long_strings;
  std::string_view verbatim_strings;
  std::uint16_t quirks = 0;
  bool indentation_matters = true;
  Breaks breaks = Breaks::nowhere;
  Gaps gaps = Gaps::fixed;
  std::string_view keywords = {};

  [[nodiscard]] bool has(Quirk quirk) const { return (quirks & quirk) != 0; }
  [[nodiscard]] bool is_known() const { return !files.empty(); }
  [[nodiscard]] bool is_prose() const { return breaks == Breaks::mid_paragraph; }
};

/// Goes by the name of the file. For one that it does not know, all white space has meaning.
[[nodiscard]] const Language& language_of(std::string_view path);

/// Removes the first item of a list, and returns it.
[[nodiscard]] std::string_view take_item(std::string_view& list);

}  // namespace swapdiff
