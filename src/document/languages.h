#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace swapdiff {

/// The rules by which white space in a language can be proven to be layout. A language gets some
/// only once `tests/document/lexer_test.py` checks its lexer against Pygments.
enum class LayoutRules : std::uint8_t {
  none,       ///< The lexer only guesses. That is good enough for colours, and not for folds.
  free_form,  ///< A line break is a space.
  go,
  kotlin,
  javascript,
  python,
  json,
  css,
  markdown,
};

/// What a pair of marks cannot describe.
enum Quirk : std::uint32_t {
  character_literals = 1 << 0,  ///< An apostrophe quotes one character, or nothing.
  cpp_raw_strings = 1 << 1,     ///< R"x(...)x"
  rust_raw_strings = 1 << 2,    ///< r#"..."#
  format_strings = 1 << 3,      ///< f"{code}"
  dollar_braces = 1 << 4,       ///< "${code}", in any string that is no JavaScript quote.
  here_documents = 1 << 5,
  block_scalars = 1 << 6,  ///< The deeper lines after "|" or ">" are a string.
  regex_literals = 1 << 7,
  jsx = 1 << 8,
  directives = 1 << 9,  ///< A line that starts with "#" is read by a preprocessor.
  nested_comments = 1 << 10,
  comments_start_words = 1 << 11,  ///< In the middle of a word, "#" starts no comment.
  comments_start_lines = 1 << 12,  ///< Nor in the middle of a line.
  hash_attributes = 1 << 13,       ///< Nor does "#[".
  bare_apostrophes = 1 << 14,      ///< In the middle of a word, a quote starts no string.
  any_case = 1 << 15,              ///< Of its keywords.
  css_tokens = 1 << 16,            ///< url(...) is a string.
  titles = 1 << 17,                ///< "# Title" and an underlined line start a section.
  prose = 1 << 18,                 ///< It defines nothing but sections.
  data = 1 << 19,                  ///< It defines no functions or types.
  tables = 1 << 20,                ///< "[name]" starts a section.
  bare_functions = 1 << 21,        ///< No keyword marks a function: "int name() {".
  assigned_functions = 1 << 22,    ///< "name = function"
  type_signatures = 1 << 23,       ///< "name :: Type" starts a function.
  early_escapes = 1 << 24,         ///< Unicode escapes are read before comments and strings are.
  keys = 1 << 25,  ///< "name:" starts a value, which holds the deeper lines below it.
};

/// What the lexer knows of a language. Each list is separated by spaces.
struct Language {
  /// Endings in lower case such as ".c", whole names of files, and interpreters such as "#!python".
  std::string_view files;
  LayoutRules layout = LayoutRules::none;
  std::string_view line_comments;
  /// Pairs of an opening and a closing mark.
  std::string_view block_comments;
  /// Marks of strings that end with their line.
  std::string_view quotes;
  /// Pairs for strings that may span lines, with and without backslash escapes.
  std::string_view long_strings;
  std::string_view verbatim_strings;
  std::uint32_t quirks = 0;
  std::string_view keywords = {};
  /// The words that stand before the name of a function, and before that of a type.
  std::string_view function_words = {};
  std::string_view type_words = {};

  [[nodiscard]] bool has(Quirk quirk) const { return (quirks & quirk) != 0; }
  [[nodiscard]] bool has_sections() const { return has(titles) || has(tables); }
  /// False for plain text, and for a file that may hold anything.
  [[nodiscard]] bool is_known() const { return !has(comments_start_lines); }
};

[[nodiscard]] std::span<const Language> all_languages();

/// Goes by the name of a file or, where that says nothing, by the "#!" line of its text.
[[nodiscard]] const Language& language_of(std::string_view path, std::string_view text);

}  // namespace swapdiff
