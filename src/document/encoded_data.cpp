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
  const std::size_t digits = std::ranges::count_if(run, is_digit);
  return digits * most_bytes_per_digit >= run.size() && digits < run.size() &&
         count_letters(run) * std::size_t{4} >= run.size() * 3;
}

namespace {

bool is_base64_line(std::string_view line) {
  constexpr std::size_t least_width = 60;
  line.remove_prefix(std::min(line.find_first_not_of(" \t\""), line.size()));
  const std::size_t size = encoded_run(line);
  const auto has = [&](char first, char last) {
    return std::ranges::any_of(line.substr(0, size),
                               [=](char c) { return c >= first && c <= last; });
  };
  return size >= least_width && line.find_first_not_of("\",", size) == line.npos && has('a', 'z') &&
         has('A', 'Z');
}

}  // namespace

std::uint32_t count_encoded_lines(const Text& text, LineSpan lines) {
  constexpr std::uint32_t least_lines = 8;
  LineIndex end = lines.begin;
  while (end < lines.end && text.line(end).size() == text.line(lines.begin).size() &&
         is_base64_line(text.line(end)))
    ++end;
  return end - lines.begin >= least_lines ? end - lines.begin : 0;
}

}  // namespace swapdiff
