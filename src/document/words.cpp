#include "document/words.h"

#include <algorithm>
#include <cstring>

#include "support/fields.h"

namespace swapdiff {
namespace {

constexpr bool is_operator(char c) {
  switch (c) {
    case '=':
    case '!':
    case '<':
    case '>':
    case '&':
    case '|':
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case ':':
      return true;
    default:
      return false;
  }
}

/// Whether the two words that meet before a byte are one token.
bool words_join(std::string_view text, std::size_t at) {
  if (is_operator(text[at])) return is_operator(text[at - 1]);
  const std::size_t dot = text[at] == '.' ? at : at - 1;
  return text[dot] == '.' && dot > 0 && dot + 1 < text.size() && is_digit(text[dot - 1]) &&
         is_digit(text[dot + 1]);
}

/// The start of the character that ends before a byte, or of the one that its marks belong to.
std::size_t start_of_character_before(std::string_view text, std::size_t at) {
  constexpr std::size_t longest_character = 32;
  const std::size_t least = at - std::min(at, longest_character);
  while (--at > least && !starts_character(text, at)) {
  }
  return at;
}

}  // namespace

ByteOffset end_of_word(std::string_view text, ByteOffset at) {
  bool takes_letters = false;
  if (is_ascii(text[at])) {
    takes_letters = is_ascii_word_part(text[at++]);
  } else {
    const Character first = first_wide_character(text.substr(at));
    takes_letters = first.kind == CharacterClass::letter;
    at += first.size;
  }
  if (takes_letters && at + sizeof(ByteBlock) <= text.size())
    at += std::countr_one(mask_of<sizeof(ByteBlock)>(&text[at], are_word_parts));
  while (true) {
    while (takes_letters && at < text.size() && is_ascii_word_part(text[at])) ++at;
    if (at >= text.size() || is_ascii(text[at])) break;
    const Character next = first_wide_character(text.substr(at));
    const bool joins =
        next.kind == CharacterClass::mark || (takes_letters && next.kind == CharacterClass::letter);
    if (!joins) break;
    at += next.size;
  }
  return at;
}

ByteOffset end_of_token(std::string_view text, ByteOffset at) {
  do {
    at = end_of_word(text, at);
  } while (at < text.size() && words_join(text, at));
  return at;
}

bool is_token_boundary(std::string_view text, std::size_t at) {
  if (at == 0 || at >= text.size() || is_space(text[at - 1])) return true;
  if (is_ascii(text[at - 1]) && is_ascii(text[at])) {
    return !(is_ascii_word_part(text[at - 1]) && is_ascii_word_part(text[at])) &&
           !words_join(text, at);
  }
  // Four bytes are enough to tell what the next character is.
  const std::size_t start = start_of_character_before(text, at);
  return is_space(text[start]) ||
         end_of_word(text.substr(0, at + 4), static_cast<ByteOffset>(start)) <= at;
}

std::string_view first_token(std::string_view text) {
  text = trim_start(text);
  return text.empty() ? text : text.substr(0, end_of_token(text, 0));
}

std::string_view last_token(std::string_view text) {
  text = trim_end(text);
  std::size_t begin = text.size();
  while (begin > 0 && !is_token_boundary(text, --begin)) {
  }
  return text.substr(begin);
}

bool is_name_or_number(std::string_view word) {
  return !word.empty() &&
         (is_ascii(word.front()) ? is_ascii_word_part(word.front()) : count_letters(word, 1) > 0);
}

std::vector<ByteSpan> split_words(std::string_view text, ByteSpan within, std::size_t most) {
  constexpr std::size_t usual_word_size = 4;
  std::vector<ByteSpan> words;
  words.reserve(std::min(most, within.size() / usual_word_size + 4));
  for_each_word(text, within, [&](ByteSpan word) {
    words.push_back(word);
    return words.size() < most;
  });
  return words;
}

bool stands_whole_at(std::string_view text, std::string_view phrase, std::size_t at) {
  return text.substr(at).starts_with(phrase) && is_token_boundary(text, at) &&
         is_token_boundary(text, at + phrase.size());
}

std::size_t find_whole(std::string_view text, std::string_view phrase, std::size_t from) {
  // Unlike `find`, `memmem` does not stop wherever the phrase's first letter stands.
  for (; from < text.size(); ++from) {
    const void* found = memmem(&text[from], text.size() - from, phrase.data(), phrase.size());
    if (found == nullptr) break;
    from = static_cast<const char*>(found) - text.data();
    if (stands_whole_at(text, phrase, from)) return from;
  }
  return text.npos;
}

std::string_view take_item(std::string_view& list) {
  return take_field(list, ' ');
}

bool has_item(std::string_view list, std::string_view item) {
  if (item.empty()) return false;
  for (std::size_t at = 0; (at = list.find(item.front(), at)) != list.npos; ++at) {
    const std::size_t end = at + item.size();
    const bool fits = (at == 0 || list[at - 1] == ' ') &&
                      (end == list.size() || (end < list.size() && list[end] == ' '));
    if (fits && list.substr(at, item.size()) == item) return !is_one_of(' ', item);
  }
  return false;
}

int bracket_balance(std::string_view text) {
  int balance = 0;
  char previous = ' ';
  for (const char c : text) {
    if (c == '(' || c == '[' || c == '{' || (c == '*' && previous == '/')) ++balance;
    if (c == ')' || c == ']' || c == '}' || (c == '/' && previous == '*')) --balance;
    previous = c;
  }
  return balance;
}

}  // namespace swapdiff
