#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>

namespace swapdiff {

// Only ASCII counts as white space, so that a no-break space in its place is a visible change.
[[nodiscard]] constexpr bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

[[nodiscard]] constexpr bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}

[[nodiscard]] constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

[[nodiscard]] constexpr bool is_ascii_letter(char c) {
  return static_cast<unsigned char>((c | 0x20) - 'a') < 26;
}

[[nodiscard]] constexpr bool is_ascii_letter_or_digit(char c) {
  return is_ascii_letter(c) || is_digit(c);
}

[[nodiscard]] constexpr bool is_one_of(char c, std::string_view set) {
  // The sets are short, so this is quicker than `find`, which calls memchr.
  bool found = false;
  for (const char each : set) found |= each == c;
  return found;
}

[[nodiscard]] inline bool is_ascii_word_part(char c) {
  // It is asked of nearly every byte, and a table has no branches to mispredict.
  static constexpr auto table = [] {
    std::array<bool, 256> parts{};
    for (char each = 'z'; each > 0; --each)
      parts[each] = is_ascii_letter_or_digit(each) || each == '_';
    return parts;
  }();
  return table[static_cast<unsigned char>(c)];
}

[[nodiscard]] constexpr std::string_view trim_start(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  return text;
}

[[nodiscard]] constexpr std::string_view trim_end(std::string_view text) {
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

[[nodiscard]] constexpr std::string_view trim(std::string_view text) {
  return trim_end(trim_start(text));
}

[[nodiscard]] constexpr bool is_blank(std::string_view text) {
  return trim_start(text).empty();
}

[[nodiscard]] constexpr std::string_view leading_space(std::string_view text) {
  return text.substr(0, text.size() - trim_start(text).size());
}

[[nodiscard]] inline std::string lower_case(std::string_view text) {
  std::string lowered(text);
  for (char& letter : lowered) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lowered;
}

/// Whether `part` points into `whole`.
[[nodiscard]] inline bool lies_in(std::string_view part, std::string_view whole) {
  return std::less_equal()(whole.data(), part.data()) &&
         std::less()(part.data(), whole.data() + whole.size());
}

/// The columns of white space before a line's first visible character.
[[nodiscard]] constexpr int indentation(std::string_view line) {
  constexpr int tab_width = 8;
  constexpr int deepest = 200;
  int columns = 0;
  for (const char c : line) {
    if (!is_space(c) || columns >= deepest) break;
    columns += c == '\t' ? tab_width - columns % tab_width : 1;
  }
  return columns;
}

enum class CharacterClass : std::uint8_t {
  letter,     ///< Or a digit, or a byte of a legacy code page. Runs of them are words.
  ideograph,  ///< Of a script that has no spaces between words. Each is a word.
  mark,       ///< Belongs to the character before it.
  other,
};

struct Character {
  CharacterClass kind = CharacterClass::other;
  std::uint32_t size = 1;
};

/// `text` must start with a byte that is not ASCII.
[[nodiscard]] Character first_wide_character(std::string_view text);

/// The measure of how much a text says: its letters and digits, an ideograph counting twice.
using Letters = std::uint32_t;

/// Stops counting once it reaches `enough`.
[[nodiscard]] Letters count_letters(std::string_view text,
                                    Letters enough = std::numeric_limits<Letters>::max());

/// Whether a byte is the first of a character with its marks, or the end of the text.
[[nodiscard]] bool starts_character(std::string_view text, std::size_t at);

}  // namespace swapdiff
