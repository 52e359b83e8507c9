#include "document/literals.h"

#include <algorithm>
#include <string>

#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

// A search that may fail is given up after this many bytes, so that the work stays linear.
constexpr std::size_t longest_literal = 2000;
constexpr std::size_t longest_here_document = 100'000;

/// The name or number that ends right before a byte.
std::string_view prefix_before(std::string_view text, std::size_t at) {
  if (at == 0 || !is_ascii_word_part(text[at - 1])) return {};
  return last_token(text.substr(0, at));
}

/// By custom, the name of a here-document is in capitals.
bool is_here_name(std::string_view word) {
  return word.size() >= 3 && word.front() != '-' &&
         word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_-") == word.npos;
}

std::size_t past(std::string_view text, const std::string& close, std::size_t from) {
  const std::size_t end = text.find(close, from);
  return end == text.npos ? text.size() : end + close.size();
}

}  // namespace

std::size_t end_of_line(std::string_view text, std::size_t at) {
  const std::size_t end = std::min(text.find('\n', at), text.size());
  return end > at && text[end - 1] == '\r' ? end - 1 : end;
}

std::size_t start_of_next_line(std::string_view text, std::size_t at) {
  return std::min(text.find('\n', at), text.size() - 1) + 1;
}

std::optional<std::size_t> end_of_character(std::string_view text, std::size_t at) {
  constexpr std::size_t longest_escape = 12;
  const std::string_view rest = text.substr(at + 1, longest_escape + 2);
  const std::string_view prefix = prefix_before(text, at);
  if (rest.empty() || (!prefix.empty() && is_digit(prefix.front()))) return std::nullopt;
  const bool escaped = rest.front() == '\\';
  const std::size_t close = rest.find('\'', escaped ? 2 : 1);
  const std::size_t most = escaped ? longest_escape : is_ascii(rest.front()) ? 1 : 4;
  return close <= most ? std::optional(at + close + 2) : std::nullopt;
}

std::optional<std::size_t> end_of_cpp_raw_string(std::string_view text, std::size_t quote) {
  constexpr std::size_t longest_tag = 16;
  if (!has_item("R LR uR UR u8R", prefix_before(text, quote))) return std::nullopt;
  const std::size_t tag = text.substr(quote + 1, longest_tag + 1).find('(');
  if (tag == text.npos) return std::nullopt;
  return past(text, std::string(")").append(text.substr(quote + 1, tag)) + '"', quote + 1 + tag);
}

std::optional<std::size_t> end_of_rust_raw_string(std::string_view text, std::size_t quote) {
  const std::size_t hashes = text.substr(0, quote).find_last_not_of('#') + 1;
  if (!has_item("r br cr", prefix_before(text, hashes))) return std::nullopt;
  return past(text, '"' + std::string(quote - hashes, '#'), quote + 1);
}

std::optional<std::size_t> end_of_regex(std::string_view text, std::size_t at) {
  bool in_class = false;
  const std::size_t end = std::min(text.size(), at + longest_literal);
  for (std::size_t next = at + 1; next < end && text[next] != '\n'; ++next) {
    if (text[next] == '/' && !in_class) return next + 1;
    in_class = text[next] == '[' || (in_class && text[next] != ']');
    if (text[next] == '\\') ++next;
  }
  return std::nullopt;
}

std::optional<std::size_t> end_of_url(std::string_view text, std::size_t bracket) {
  const std::string_view address = trim_start(text.substr(bracket + 1));
  if (lower_case(prefix_before(text, bracket)) != "url" || address.find_first_of("\"'") == 0)
    return std::nullopt;
  std::size_t at = bracket;
  while (at < text.size() && text[at] != ')') at += text[at] == '\\' ? 2 : 1;
  return std::min(at, text.size());
}

ByteSpan here_document(std::string_view text, std::size_t at, std::size_t above, bool is_excerpt) {
  if (!text.substr(at).starts_with("<<")) return {};
  const std::size_t start = std::min(text.find_first_not_of("<-~ \\'\"", at), text.size());
  const bool is_quoted = is_one_of(text[start - 1], "'\"");
  std::string_view name = text.substr(start, longest_literal);
  name = name.substr(0, name.find_first_of(is_quoted ? "\r\n'\"" : " \t\r\n'\";,)|&<>"));
  // Ruby may call a method on it: <<~SQL.squish
  if (!is_quoted && text[start - 1] == '~') name = name.substr(0, name.find('.'));
  if (name.empty() || (!is_quoted && is_digit(name.front()))) return {};
  const std::size_t begin = start_of_next_line(text, above);
  const auto until = [&](std::size_t end) {
    return ByteSpan{static_cast<ByteOffset>(begin - 1), static_cast<ByteOffset>(end)};
  };
  // PHP goes on in the line of the name.
  const bool has_three = text.substr(at).starts_with("<<<");
  for (std::size_t line = begin; line < std::min(text.size(), begin + longest_here_document);
       line = start_of_next_line(text, line)) {
    std::string_view words = trim(text.substr(line, end_of_line(text, line) - line));
    if (!take_prefix(words, name)) continue;
    if (words.find_first_not_of(";)") == text.npos ||
        (has_three && is_one_of(trim_start(words).front(), ",.;)]")))
      return until(line);
  }
  return is_excerpt && is_here_name(name) && begin < text.size() ? until(text.size()) : ByteSpan();
}

std::size_t end_of_unopened_here_document(std::string_view text, std::size_t at) {
  const std::size_t end = std::min(text.find("<<", at), text.size());
  for (std::size_t line = at; line < end; line = start_of_next_line(text, line)) {
    std::string_view words = trim(text.substr(line, end_of_line(text, line) - line));
    take_suffix(words, ";");
    if (is_here_name(words)) return line;
  }
  return at;
}

std::optional<bool> closes_string(std::string_view excerpt, std::size_t at, std::string_view mark) {
  const std::string_view before = excerpt.substr(0, at);
  const std::string_view beside = trim(before.substr(before.rfind('\n') + 1));
  const std::string_view after =
      trim(excerpt.substr(at, end_of_line(excerpt, at) - at).substr(mark.size()));
  if (after.find(mark) != after.npos) return false;
  if (!after.empty() && !is_one_of(after.front(), ",;)]}.%")) return false;
  if (!after.empty()) return true;
  const std::string_view last = trim_end(before);
  if (last.empty()) return std::nullopt;
  if (is_one_of(last.back(), "=(,[+:")) return false;
  // As in r""", return """ and html`. A sentence has more words.
  const bool has_prefix = !beside.empty() && is_ascii_letter(last.back()) &&
                          (beside.find_first_of("=(") != beside.npos ||
                           beside.starts_with("return") || beside.find(' ') == beside.npos);
  if (has_prefix) return false;
  // A comment stands between a signature and its docstring, or above that of a module.
  return !beside.empty() || !trim_start(last.substr(last.rfind('\n') + 1)).starts_with('#');
}

ByteSpan block_scalar(std::string_view text, std::size_t at) {
  const std::size_t after = std::min(text.find_first_not_of("+-0123456789 ", at + 1), text.size());
  if (after < text.size() && text[after] != '\n' && text[after] != '\r') return {};
  const int depth = indentation(text.substr(text.rfind('\n', at) + 1));
  const std::size_t begin = start_of_next_line(text, at);
  std::size_t end = begin;
  for (; end < text.size(); end = start_of_next_line(text, end)) {
    const std::string_view line = text.substr(end, start_of_next_line(text, end) - end);
    if (!is_blank(line) && indentation(line) <= depth) break;
  }
  return {static_cast<ByteOffset>(begin - 1), static_cast<ByteOffset>(end)};
}

}  // namespace swapdiff
