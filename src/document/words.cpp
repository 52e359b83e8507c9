#include "document/words.h"

#include <algorithm>

#include "document/characters.h"

namespace swapdiff {

ByteOffset end_of_word(std::string_view text, ByteOffset at) {
  bool takes_letters = false;
  if (is_ascii(text[at])) {
    takes_letters = is_ascii_word_part(text[at++]);
  } else {
    const Character first = first_wide_character(text.substr(at));
    takes_letters = first.kind == CharacterClass::letter;
    at += first.size;
  }
  while (at < text.size()) {
    if (is_ascii(text[at])) {
      if (!takes_letters || !is_ascii_word_part(text[at])) break;
      ++at;
      continue;
    }
    const Character next = first_wide_character(text.substr(at));
    const bool joins =
        next.kind == CharacterClass::mark || (takes_letters && next.kind == CharacterClass::letter);
    if (!joins) break;
    at += next.size;
  }
  return at;
}

int count_word(std::string_view text, std::string_view word) {
  int count = 0;
  for (std::size_t at = 0; count < 2 && (at = text.find(word, at)) != std::string_view::npos;
       ++at) {
    const std::size_t end = at + word.size();
    const bool whole = (at == 0 || !is_ascii_word_part(text[at - 1])) &&
                       (end == text.size() || !is_ascii_word_part(text[end]));
    count += whole ? 1 : 0;
  }
  return count;
}

std::vector<ByteSpan> split_words(std::string_view text, ByteSpan within, std::size_t most) {
  constexpr std::size_t usual_word_size = 4;
  text = text.substr(0, within.end);
  std::vector<ByteSpan> words;
  words.reserve(std::min(most, within.size() / usual_word_size + 4));
  for (ByteOffset at = within.begin; at < within.end && words.size() < most;) {
    if (is_space(text[at])) {
      ++at;
      continue;
    }
    words.push_back({at, end_of_word(text, at)});
    at = words.back().end;
  }
  return words;
}

}  // namespace swapdiff
