#include "document/literals.h"

#include <algorithm>
#include <string>

#include "document/words.h"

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

ByteSpan here_document(std::string_view text, std::size_t at) {
  if (!text.substr(at).starts_with("<<")) return {};
  std::string_view name =
      text.substr(std::min(text.find_first_not_of("<-~ \\'\"", at), text.size()), longest_literal);
  name = name.substr(0, name.find_first_of(" \t\r\n'\";,)|&<>"));
  if (name.empty() || name.front() < 'A') return {};
  const std::size_t begin = start_of_next_line(text, at);
  for (std::size_t line = begin; line < std::min(text.size(), begin + longest_here_document);
       line = start_of_next_line(text, line)) {
    const std::string_view words = trim(text.substr(line, end_of_line(text, line) - line));
    if (words.starts_with(name) && words.find_first_not_of(";)", name.size()) == text.npos)
      return {static_cast<ByteOffset>(begin - 1), static_cast<ByteOffset>(line)};
  }
  return {};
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
