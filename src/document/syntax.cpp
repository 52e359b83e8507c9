#include "document/syntax.h"

#include <algorithm>
#include <optional>
#include <string>

#include "document/characters.h"

namespace swapdiff {
namespace {

using Offset = std::size_t;
constexpr Offset npos = std::string_view::npos;

/// What is looked for ahead is given up after this many bytes, so that the work stays linear.
constexpr Offset longest_literal = 2000;
constexpr Offset longest_here_document = 100'000;

Offset line_end(std::string_view text, Offset at) {
  at = std::min(text.find('\n', at), text.size());
  return at > 0 && text[at - 1] == '\r' ? at - 1 : at;
}

Offset next_line(std::string_view text, Offset at) {
  return std::min(text.find('\n', at), text.size() - 1) + 1;
}

Offset word_size(std::string_view text) {
  return std::ranges::find_if_not(text, is_ascii_word_part) - text.begin();
}

/// Past the brace that closes "${", or `at` if none does soon.
Offset past_interpolation(std::string_view text, Offset at) {
  int depth = 0;
  for (Offset next = at + 1; next < std::min(text.size(), at + longest_literal); ++next) {
    depth += text[next] == '{' ? 1 : text[next] == '}' ? -1 : 0;
    if (depth == 0) return next;
  }
  return at;
}

std::optional<Offset> end_of_character(std::string_view text, Offset at) {
  constexpr Offset longest_escape = 10;
  const std::string_view rest = text.substr(at + 1, longest_escape + 2);
  if (rest.empty()) return std::nullopt;
  const bool escaped = rest.front() == '\\';
  const Offset close = rest.find('\'', escaped ? 2 : 1);
  const Offset most = escaped ? longest_escape : is_ascii(rest.front()) ? 1 : 4;
  return close <= most ? std::optional(at + close + 2) : std::nullopt;
}

std::optional<Offset> end_of_raw_string(std::string_view text, Offset quote) {
  constexpr Offset longest_tag = 16;
  const Offset letter = quote == 0 ? npos : text.find_last_not_of('#', quote - 1);
  if (letter == npos) return std::nullopt;
  std::string close;
  if (text[letter] == 'R') {
    const Offset open = text.substr(quote, longest_tag).find('(');
    if (open == npos) return std::nullopt;
    close.append(")").append(text.substr(quote + 1, open - 1)).append("\"");
  } else if (text[letter] == 'r') {
    close.append("\"").append(quote - letter - 1, '#');
  } else {
    return std::nullopt;
  }
  const Offset end = text.find(close, quote + 1);
  return end == npos ? text.size() : end + close.size();
}

/// A slash divides if a value stands before it.
std::optional<Offset> end_of_regex(std::string_view text, Offset at) {
  const std::string_view before = trim_end(text.substr(0, at));
  if (!before.empty() && std::string_view("(,=:[!&|?{;~").find(before.back()) == npos &&
      !before.ends_with("return") && !before.ends_with("=>")) {
    return std::nullopt;
  }
  bool in_class = false;
  const Offset end = std::min(text.size(), at + longest_literal);
  for (Offset next = at + 1; next < end && text[next] != '\n'; ++next) {
    if (text[next] == '/' && !in_class) return next + 1;
    in_class = text[next] == '[' || (in_class && text[next] != ']');
    if (text[next] == '\\') ++next;
  }
  return std::nullopt;
}

/// The lines between the one with "<<NAME" and the one that holds only that name.
ByteSpan here_document(std::string_view text, Offset at) {
  if (!text.substr(at).starts_with("<<")) return {};
  std::string_view name =
      text.substr(std::min(text.find_first_not_of("<-~ \\'\"", at), text.size()));
  name = name.substr(0, word_size(name));
  if (name.empty() || name.front() < 'A') return {};
  const Offset begin = next_line(text, at);
  for (Offset line = begin; line < std::min(text.size(), begin + longest_here_document);
       line = next_line(text, line)) {
    const std::string_view words = trim(text.substr(line, line_end(text, line) - line));
    if (words.starts_with(name) && words.find_first_not_of(";)", name.size()) == npos) {
      return {static_cast<ByteOffset>(begin - 1), static_cast<ByteOffset>(line + 1)};
    }
  }
  return {};
}

/// The lines that lie deeper than the one that ends with "|" or ">".
ByteSpan block_scalar(std::string_view text, Offset at) {
  const Offset after = std::min(text.find_first_not_of("+-0123456789 ", at + 1), text.size());
  if (after < text.size() && text[after] != '\n' && text[after] != '\r') return {};
  const int depth = indentation(text.substr(text.rfind('\n', at) + 1));
  const Offset begin = next_line(text, at);
  Offset end = begin;
  for (; end < text.size(); end = next_line(text, end)) {
    const std::string_view line = text.substr(end, next_line(text, end) - end);
    if (!is_blank(line) && indentation(line) <= depth) break;
  }
  return {static_cast<ByteOffset>(begin - 1), static_cast<ByteOffset>(end)};
}

}  // namespace

Syntax::Syntax(std::string_view text, const Language& language)
    : text_(text), language_(&language) {
  const auto add_pairs = [&](std::string_view list, SyntaxKind kind, bool escapes) {
    while (!list.empty()) marks_.push_back({take_item(list), take_item(list), kind, escapes});
  };
  add_pairs(language.block_comments, SyntaxKind::comment, false);
  add_pairs(language.verbatim_strings, SyntaxKind::string, false);
  add_pairs(language.long_strings, SyntaxKind::string, true);
  for (std::string_view list = language.line_comments; !list.empty();) {
    marks_.push_back({take_item(list), {}, SyntaxKind::comment});
  }
  for (std::string_view list = language.quotes; !list.empty();) {
    const std::string_view quote = take_item(list);
    marks_.push_back({quote, quote, SyntaxKind::string, !language.is_prose(), false});
  }
  const auto special = [&](char byte) -> bool& {
    return is_special_[static_cast<unsigned char>(byte)];
  };
  for (const Marks& marks : marks_) special(marks.open.front()) = true;
  special('\\') = true;
  special('\'') |= language.has(character_literals);
  special('/') |= language.has(regex_literals);
  special('<') |= language.has(here_documents);
  special('|') = special('>') = language.has(block_scalars);
}

void Syntax::allow_start_in_comment() {
  std::string_view marks = language_->block_comments;
  const std::string_view open = take_item(marks);
  const std::string_view close = take_item(marks);
  if (open.empty()) return;
  const Offset end = text_.find(close);
  if (end < text_.find(open)) {
    add(end + close.size(), SyntaxKind::comment);
  } else if (close == "*/" && trim_start(text_).starts_with("* ")) {
    add(std::min(end, text_.size()), SyntaxKind::comment);
  }
}

std::span<const SyntaxSpan> Syntax::spans_in(ByteSpan bytes) {
  read_up_to(std::min<Offset>(bytes.end, text_.size()));
  const auto first = std::ranges::partition_point(
      spans_, [&](const SyntaxSpan& span) { return span.bytes.end <= bytes.begin; });
  return {first, std::find_if(first, spans_.end(), [&](const SyntaxSpan& span) {
            return span.bytes.begin >= bytes.end;
          })};
}

SyntaxKind Syntax::kind_at(ByteOffset offset) {
  const std::span<const SyntaxSpan> spans = spans_in({offset, offset + 1});
  return spans.empty() ? SyntaxKind::code : spans.front().kind;
}

SyntaxKind Syntax::kind_before(ByteOffset offset) {
  const std::span<const SyntaxSpan> spans = spans_in({offset, offset});
  return spans.empty() ? SyntaxKind::code : spans.front().kind;
}

void Syntax::read_up_to(Offset end) {
  while (read_ < end) {
    const Offset stop = lines_ahead_.empty() ? end : std::min<Offset>(end, lines_ahead_.begin);
    Offset at = read_;
    while (at < stop && !is_special_[static_cast<unsigned char>(text_[at])]) ++at;
    read_ = at;
    if (at < stop) {
      read_special();
    } else if (at < end) {
      if (at < lines_ahead_.end) add(lines_ahead_.end, SyntaxKind::string);
      lines_ahead_ = {};
    }
  }
}

void Syntax::read_special() {
  const char byte = text_[read_];
  if (byte == '"' && language_->has(raw_strings)) {
    if (const auto end = end_of_raw_string(text_, read_)) return add(*end, SyntaxKind::string);
  }
  for (const Marks& marks : marks_) {
    if (marks.open.front() == byte && may_open(marks)) return add(end_of(marks), marks.kind);
  }
  std::optional<Offset> end;
  if (byte == '\'' && language_->has(character_literals)) end = end_of_character(text_, read_);
  if (byte == '/' && language_->has(regex_literals)) end = end_of_regex(text_, read_);
  if (end) return add(*end, SyntaxKind::string);
  if (lines_ahead_.empty() && byte == '<') lines_ahead_ = here_document(text_, read_);
  if (byte == '|' || byte == '>') lines_ahead_ = block_scalar(text_, read_);
  read_ += byte == '\\' ? 2 : 1;
}

void Syntax::add(Offset end, SyntaxKind kind) {
  spans_.push_back({{static_cast<ByteOffset>(read_), static_cast<ByteOffset>(end)}, kind});
  read_ = end;
}

bool Syntax::may_open(const Marks& marks) const {
  if (!text_.substr(read_).starts_with(marks.open)) return false;
  const char before = read_ > 0 ? text_[read_ - 1] : ' ';
  if (marks.kind == SyntaxKind::comment)
    return !language_->has(marks_start_words) || is_space(before);
  return !language_->has(bare_apostrophes) || !is_ascii_word_part(before);
}

Offset Syntax::end_of(const Marks& marks) const {
  Offset at = read_ + marks.open.size();
  if (marks.close.empty()) return std::max(at, line_end(text_, at));
  const bool nests = marks.kind == SyntaxKind::comment && language_->has(nested_comments);
  if (marks.spans_lines && !marks.escapes && !nests) {
    const Offset close = text_.find(marks.close, at);
    return close == npos ? text_.size() : close + marks.close.size();
  }
  for (int depth = 1; at < text_.size(); ++at) {
    const char byte = text_[at];
    const std::string_view rest = text_.substr(at);
    if (byte == marks.close.front() && rest.starts_with(marks.close)) {
      if (--depth == 0) return at + marks.close.size();
    } else if (byte == '\n' && !marks.spans_lines) {
      return at + 1;  // An unclosed string keeps its trailing white space.
    } else if (nests) {
      depth += rest.starts_with(marks.open) ? 1 : 0;
    } else if (byte == '\\' && marks.escapes) {
      at += rest.starts_with("\\\r\n") ? 2 : 1;
    } else if (byte == '$' && marks.open == "`" && rest.starts_with("${")) {
      at = past_interpolation(text_, at);
    }
  }
  return text_.size();
}

}  // namespace swapdiff
