#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <limits>
#include <string_view>
#include <utility>
#include <vector>

#include "document/byte_masks.h"
#include "document/characters.h"
#include "swapdiff/span.h"

namespace swapdiff {

// The one rule for a word: a run of letters, digits and "_" with any combining marks, or else one
// visible character. A token is a word, but a number and an operator stay whole:
//
//   text     if (v >= 2.7)
//   words    if  (  v  >  =  2  .  7  )
//   tokens   if  (  v  >=  2.7  )

/// Where the word or the token ends that starts at a byte which is not white space.
[[nodiscard]] ByteOffset end_of_word(std::string_view text, ByteOffset at);
[[nodiscard]] ByteOffset end_of_token(std::string_view text, ByteOffset at);

/// Whether the place before a byte lies between two tokens, or at an end of the text.
[[nodiscard]] bool is_token_boundary(std::string_view text, std::size_t at);

/// The token that a text starts with, or ends with, past any white space. Empty if it is blank.
[[nodiscard]] std::string_view first_token(std::string_view text);
[[nodiscard]] std::string_view last_token(std::string_view text);

/// Whether a word or a token is a name or a number, and no punctuation.
[[nodiscard]] bool is_name_or_number(std::string_view word);

/// Calls `visit(bytes)` for each word in `within`, for as long as it returns true.
template <class Visit>
void for_each_word(std::string_view text, ByteSpan within, const Visit& visit) {
  constexpr ByteOffset window = 64;
  for (ByteOffset at = within.begin; at < within.end;) {
    if (at + window <= text.size()) {
      // The words of ASCII that end for certain in this window.
      const ByteOffset size = std::min<ByteOffset>(
          within.end - at, std::countr_zero(mask_of<window>(&text[at], are_wide)));
      const std::uint64_t inside =
          size == window ? ~std::uint64_t{0} : (std::uint64_t{1} << size) - 1;
      const std::uint64_t parts = mask_of<window>(&text[at], are_word_parts) & inside;
      const std::uint64_t marks = inside & ~parts & ~mask_of<window>(&text[at], are_spaces);
      ByteOffset next = at + size;
      for (std::uint64_t starts = (parts & ~(parts << 1)) | marks; starts != 0;
           starts &= starts - 1) {
        const ByteOffset start = std::countr_zero(starts);
        const ByteOffset end = start + std::max(std::countr_one(parts >> start), 1);
        if (end == size && at + size < within.end) {
          next = at + start;
        } else if (!visit(ByteSpan{at + start, at + end})) {
          return;
        }
      }
      if ((at = next) == within.end) return;
    }
    if (is_space(text[at])) {
      ++at;
      continue;
    }
    const ByteSpan word = {at, end_of_word(text.substr(0, within.end), at)};
    if (!visit(word)) return;
    at = word.end;
  }
}

/// `count_letters` for a word of a text, but quicker.
[[nodiscard]] inline Letters letters_in_word(std::string_view text, ByteSpan word, Letters enough) {
  constexpr ByteOffset window = 16;
  if (word.size() == 1 && is_ascii(text[word.begin]))
    return is_ascii_letter_or_digit(text[word.begin]) ? 1 : 0;
  if (word.size() <= window && word.begin + window <= text.size()) {
    const auto others = mask_of<window>(
        &text[word.begin], [](ByteBlock bytes) { return ~are_letters_or_digits(bytes); });
    if (std::cmp_greater_equal(std::countr_zero(others | 1U << window), word.size()))
      return std::min(word.size(), enough);
  }
  return count_letters(text.substr(word.begin, word.size()), enough);
}

/// The words in `within`, but no more than `most`.
[[nodiscard]] std::vector<ByteSpan> split_words(
    std::string_view text, ByteSpan within,
    std::size_t most = std::numeric_limits<std::size_t>::max());

/// Whether a phrase stands at an offset as whole tokens: "2.7" does not in "12.7.31".
[[nodiscard]] bool stands_whole_at(std::string_view text, std::string_view phrase, std::size_t at);

/// The first such offset from `from` on, or npos.
[[nodiscard]] std::size_t find_whole(std::string_view text, std::string_view phrase,
                                     std::size_t from = 0);

/// Removes the first item of a list that is separated by spaces, and returns it.
[[nodiscard]] std::string_view take_item(std::string_view& list);

/// Whether such a list has an item.
[[nodiscard]] bool has_item(std::string_view list, std::string_view item);

/// How many more brackets and block comments a text opens than it closes, going by its look.
[[nodiscard]] int bracket_balance(std::string_view text);

}  // namespace swapdiff
