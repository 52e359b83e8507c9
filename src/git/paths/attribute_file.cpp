#include "git/paths/attribute_file.h"

#include <algorithm>
#include <optional>

#include "support/fields.h"

namespace swapdiff::git {
namespace {

constexpr std::string_view blanks = " \t\r";

void skip_blanks(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(blanks));
  text.remove_prefix(word.size());
  skip_blanks(text);
  return word;
}

/// Removes a string in C's quotes from the start of `line`, if there is one.
std::optional<std::string> take_quoted(std::string_view& line) {
  constexpr std::string_view letters = "abfnrtv\\\"";
  constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\\"";
  std::string_view rest = line;
  if (!take_prefix(rest, "\"")) return std::nullopt;
  std::string text;
  while (!take_prefix(rest, "\"")) {
    const bool escaped = take_prefix(rest, "\\");
    if (rest.empty()) return std::nullopt;
    std::size_t size = 1;
    if (!escaped) {
      text += rest.front();
    } else if (const auto letter = letters.find(rest.front()); letter != std::string_view::npos) {
      text += meanings[letter];
    } else if (size = 3; rest.size() > size && rest.find_first_not_of("01234567") >= size) {
      text += static_cast<char>(leading_number<unsigned>(rest.substr(0, size), 8));
    } else {
      return std::nullopt;
    }
    rest.remove_prefix(size);
  }
  line = rest;
  return text;
}

bool has_valid_name(const Assignment& assignment) {
  const auto allowed = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '.' || c == '_';
  };
  const std::string& name = assignment.name;
  return !name.empty() && name.front() != '-' && std::all_of(name.begin(), name.end(), allowed);
}

void parse_line(std::string_view line, bool ignore_case, AttributeFile& file) {
  skip_blanks(line);
  if (line.empty() || line.starts_with('#')) return;
  const auto quoted = take_quoted(line);
  std::string_view pattern = quoted ? *quoted : take_word(line);
  std::vector<Assignment> assignments = parse_assignments(line);
  if (!std::all_of(assignments.begin(), assignments.end(), has_valid_name)) return;

  if (pattern != "[attr]" && take_prefix(pattern, "[attr]")) {
    file.macros.push_back({std::string(pattern), std::move(assignments)});
  } else if (!pattern.starts_with('!') && !pattern.ends_with('/')) {
    // Git ignores negated patterns here, and one for a directory says nothing of its files.
    const bool by_name = pattern.find('/') == std::string_view::npos;
    take_prefix(pattern, "/");
    const auto slashes = by_name ? Glob::Slashes::ordinary : Glob::Slashes::special;
    file.rules.push_back({Glob(pattern, slashes, ignore_case), by_name, std::move(assignments)});
  }
}

}  // namespace

std::vector<Assignment> parse_assignments(std::string_view words) {
  using State = AttributeValue::State;
  std::vector<Assignment> assignments;
  for (skip_blanks(words); !words.empty();) {
    std::string_view word = take_word(words);
    State state = word.find('=') == std::string_view::npos ? State::set : State::text;
    if (take_prefix(word, "-")) {
      state = State::unset;
    } else if (take_prefix(word, "!")) {
      state = State::unspecified;
    }
    const std::string name(take_field(word, '='));
    assignments.push_back({name, {state, state == State::text ? std::string(word) : ""}});
  }
  std::reverse(assignments.begin(), assignments.end());
  return assignments;
}

AttributeFile parse_attribute_file(std::string_view text, bool ignore_case) {
  AttributeFile file;
  take_prefix(text, "\xEF\xBB\xBF");
  while (!text.empty()) parse_line(take_field(text, '\n'), ignore_case, file);
  std::reverse(file.rules.begin(), file.rules.end());
  return file;
}

}  // namespace swapdiff::git
