#include "document/encoded_data.h"

#include <algorithm>

#include "document/characters.h"

namespace swapdiff {

std::size_t encoded_run(std::string_view text) {
  std::size_t size = 0;
  for (; size < text.size(); ++size) {
    const char byte = text[size];
    // Inside a JSON string, the lines of base64 end in an escape.
    if (byte == '\\' && text.substr(size).starts_with("\\n")) continue;
    if (!is_ascii_word_part(byte) && byte != '+' && byte != '/' && byte != '-') break;
  }
  while (size > 0 && size < text.size() && text[size] == '=') ++size;
  return size;
}

bool is_encoded_data(std::string_view run) {
  constexpr std::size_t most_bytes_per_digit = 50;
  if (run.size() < least_encoded_size) return false;
  const std::size_t digits =
      std::ranges::count_if(run, [](char c) { return c >= '0' && c <= '9'; });
  return digits * most_bytes_per_digit >= run.size() && digits < run.size() &&
         count_letters(run) * std::size_t{4} >= run.size() * 3;
}

}  // namespace swapdiff
