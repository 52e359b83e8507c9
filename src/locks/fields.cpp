#include "locks/fields.h"

#include <tuple>

#include "document/characters.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

using Shape = Field::Shape;

/// Where the first of some marks stands outside quotes and brackets, or else the end. Nothing if a
/// quote or a bracket is not closed before that.
std::optional<std::size_t> find_outside(std::string_view text, std::string_view marks) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    if (depth == 0 && is_one_of(byte, marks)) return at;
    depth += is_one_of(byte, "[{") ? 1 : is_one_of(byte, "]}") ? -1 : 0;
    if (depth < 0) return std::nullopt;
    if (byte != '"' && (byte != '\'' || (at > 0 && is_ascii_word_part(text[at - 1])))) continue;
    for (++at; at < text.size() && text[at] != byte;) at += text[at] == '\\' && byte == '"' ? 2 : 1;
    if (at >= text.size()) return std::nullopt;
  }
  return depth == 0 ? std::optional(text.size()) : std::nullopt;
}

Field read_field(std::string_view line, Notation notation) {
  take_suffix(line, ",");
  if (line.empty() || line == "}" || line == "]") return {Shape::closer};
  const bool opens = is_one_of(line.back(), notation == Notation::indented ? ":" : "{[");
  if (opens) line.remove_suffix(1);
  if (opens && notation == Notation::indented) return {Shape::opener, line};
  const std::string_view marks = notation == Notation::json   ? ":"
                                 : notation == Notation::toml ? "="
                                                              : " ";
  const std::optional<std::size_t> end = find_outside(line, marks);
  if (!end) return {};
  std::string_view key = *end < line.size() ? trim(line.substr(0, *end)) : "";
  const std::string_view value = trim(line.substr(*end < line.size() ? *end + 1 : 0));
  take_suffix(key, ":");
  if ((opens && !value.empty()) ||
      find_outside(value, notation == Notation::indented ? "" : ",") != value.size() ||
      key.find('\\') != key.npos)
    return {};
  return {opens ? Shape::opener : Shape::scalar, unquoted(key), unquoted(value)};
}

/// With its depth: -2 for `[[package]]`, and -1 for a table inside that.
std::pair<Field, int> read_table_head(std::string_view line) {
  std::string_view name = line.substr(line.find_first_not_of('[') % line.size());
  name = take_field(name, ']');
  const int depth = take_prefix(name, "package.") ? -1 : -2;
  return {{line.ends_with(']') ? Shape::opener : Shape::odd, name}, depth};
}

}  // namespace

std::string_view unquoted(std::string_view text) {
  const bool is_quoted = text.size() > 1 && is_one_of(text.front(), "\"'") &&
                         text.find(text.front(), 1) == text.size() - 1;
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

std::optional<std::vector<Field>> read_fields(const Text& text, Notation notation) {
  struct Open {
    LineIndex line;
    int depth;
  };
  std::vector<Field> fields;
  std::vector<Open> open;
  for (LineIndex line = 0; line < text.line_count(); ++line) {
    const std::string_view words = trim(text.line(line));
    int depth = indentation(text.line(line));
    Field field = read_field(words, notation);
    const bool is_table = notation == Notation::toml && depth == 0 && words.starts_with('[');
    if (is_table) std::tie(field, depth) = read_table_head(words);
    const bool closes = field.shape == Shape::closer && !words.empty();
    if (closes && (open.empty() || open.back().depth != depth)) return std::nullopt;
    for (; field.shape != Shape::closer && !open.empty() && open.back().depth >= depth;
         open.pop_back()) {
      if (notation != Notation::indented && open.back().depth >= 0) return std::nullopt;
    }
    if (!open.empty()) field.parent = open.back().line;
    fields.push_back(field);
    if (closes) {
      open.pop_back();
    } else if (field.shape == Shape::opener || is_table ||
               (notation == Notation::indented && !words.empty())) {
      open.push_back({line, depth});
    }
  }
  if (notation == Notation::json && !open.empty()) return std::nullopt;
  return fields;
}

}  // namespace swapdiff
