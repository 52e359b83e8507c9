#include "document/markdown.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "document/literals.h"
#include "document/words.h"

namespace swapdiff {
namespace {

/// Text that is indented this far may be code.
constexpr int code_indentation = 4;

/// One line, cut after the white space, quotation marks and list markers that it starts with.
struct MarkdownLine {
  MarkdownLine(std::string_view text, std::size_t start)
      : begin(start), end(start_of_next_line(text, start)) {
    const std::string_view line = text.substr(begin, end_of_line(text, begin) - begin);
    words = line;
    for (std::size_t mark = 0;; words.remove_prefix(mark)) {
      may_be_code |= indentation(words) >= code_indentation && !is_blank(words);
      words = trim_start(words);
      mark = words.starts_with('>') ? 1 : list_marker_size(words);
      if (mark == 0) break;
      starts_item |= words.front() != '>';
    }
    prefix = line.substr(0, line.size() - words.size());
  }

  [[nodiscard]] std::size_t quotation_depth() const { return std::ranges::count(prefix, '>'); }

  std::size_t begin;
  std::size_t end;
  std::string_view prefix;
  std::string_view words;
  bool starts_item = false;
  bool may_be_code = false;
};

/// The run of three or more backticks or tildes that opens a block of code, or nothing.
std::string_view fence_of(std::string_view words) {
  if (!words.starts_with("```") && !words.starts_with("~~~")) return {};
  const std::string_view fence = words.substr(0, words.find_first_not_of(words.front()));
  return fence.front() == '`' && is_one_of('`', words.substr(fence.size())) ? "" : fence;
}

void read_fenced_code(std::string_view text, const MarkdownLine& opener, SpanList& out) {
  const std::string_view fence = fence_of(opener.words);
  std::string leader(opener.prefix);
  std::ranges::replace_if(
      leader, [](char c) { return c != '>' && c != '\t'; }, ' ');
  std::size_t at = opener.end;
  for (bool is_closed = false; at < text.size() && !is_closed;) {
    const std::size_t end = start_of_next_line(text, at);
    const std::string_view line = trim_end(text.substr(at, end - at));
    // The list or the quotation around it may have ended, and the block with it.
    out.is_lost |= !line.starts_with(leader) && line != trim_end(leader);
    const std::size_t start = std::min(line.find_first_not_of(" \t>"), line.size());
    is_closed = line.substr(start).starts_with(fence) &&
                line.find_first_not_of(fence.front(), start) == line.npos &&
                indentation(line.substr(std::min(leader.size(), start))) < code_indentation &&
                line.find('>', leader.size()) == line.npos;
    at = end;
  }
  out.add(at, SyntaxKind::string);
}

/// What closes a block that may hold blank lines, or nothing if the line opens no such block.
std::string_view closer_of(const MarkdownLine& line) {
  using Pair = std::pair<std::string_view, std::string_view>;
  constexpr auto blocks = std::to_array<Pair>({{"<pre", "</pre"},
                                               {"<script", "</script"},
                                               {"<style", "</style"},
                                               {"<textarea", "</textarea"},
                                               {"<!--", "-->"},
                                               {"<?", "?>"},
                                               {"<![cdata[", "]]>"},
                                               {"$$", "$$"},
                                               {"{% highlight", "{% endhighlight"},
                                               {"{% raw", "{% endraw"}});
  if (line.begin == 0 && has_item("--- +++", trim(line.words))) {
    return line.words.front() == '-' ? "\n---" : "\n+++";
  }
  if (!is_one_of(line.words.front(), "<${")) return {};
  const std::string start = lower_case(line.words.substr(0, 16));
  for (const auto& [open, close] : blocks) {
    if (start.starts_with(open)) return close;
  }
  return {};
}

/// Such a tag keeps the spaces of all that follows, also where it does not start its line.
bool has_verbatim_tag(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('<', at)) != text.npos; ++at) {
    const bool is_quoted = at > 0 && text[at - 1] == '`';
    if (!is_quoted && has_item("pre script style textarea xmp listing plaintext",
                               lower_case(first_token(text.substr(at + 1, 12))))) {
      return true;
    }
  }
  return false;
}

/// Whether a line may belong to a table, or defines a link.
bool is_table_or_definition(std::string_view words) {
  return is_one_of('|', words) || (words.starts_with('[') && words.find("]:") != words.npos);
}

/// Past the span of code, the tag or the address that starts at a byte, or 0.
std::size_t end_of_inline(std::string_view paragraph, std::size_t at) {
  const auto past = [&](std::string_view close) {
    return std::min(paragraph.find(close, at + 1), paragraph.size() - close.size()) + close.size();
  };
  const std::string_view rest = paragraph.substr(at);
  if (rest.starts_with("](")) {
    // An address with brackets of its own, or a title, may go on past the first ")".
    const std::size_t end = past(")");
    const bool is_plain = paragraph.substr(0, end).find_first_of("(\"'<\\", at + 2) == rest.npos;
    return is_plain ? end : paragraph.size();
  }
  // The box of a task, and the name of a page in a wiki.
  if (rest.starts_with("[ ") || rest.starts_with("[\t") || rest.starts_with("[[")) return past("]");
  if (rest.starts_with("{{") || rest.starts_with("{%")) return past("}");
  if (rest.starts_with("<!--")) return past("-->");
  const bool is_tight = !is_blank(rest.substr(1, 1));
  if (rest.starts_with('<') && is_tight) return past(">");
  if (rest.starts_with('$') && is_tight) return past("$");
  if (!rest.starts_with('`')) return 0;
  const auto run_at = [&](std::size_t start) {
    return std::min(paragraph.find_first_not_of('`', start), paragraph.size()) - start;
  };
  const std::size_t size = run_at(at);
  for (at += size; (at = paragraph.find('`', at)) != paragraph.npos; at += run_at(at)) {
    if (run_at(at) == size) return at + size;
  }
  return paragraph.size();
}

void read_paragraph(std::string_view text, const MarkdownLine& first, SpanList& out) {
  std::size_t end = first.end;
  while (end < text.size()) {
    const MarkdownLine next(text, end);
    if (next.words.empty() || next.starts_item || may_open_markdown_block(next.words) ||
        is_table_or_definition(next.words) || next.quotation_depth() != first.quotation_depth()) {
      break;
    }
    end = next.end;
  }
  const std::string_view paragraph = text.substr(0, end);
  out.is_lost |= has_verbatim_tag(paragraph.substr(first.begin));
  out.add(first.begin + first.prefix.size(), SyntaxKind::text, false);
  for (std::size_t at = out.end; at < end; ++at) {
    const char byte = text[at];
    if (byte == '\\') ++at;
    if (!is_one_of(byte, "`[]<{$")) continue;
    const std::size_t inline_end = end_of_inline(paragraph, at);
    if (inline_end == 0) continue;
    const bool is_code = byte == '`' && text[inline_end - 1] == '`';
    out.add(at, SyntaxKind::text);
    // What is still open may go on in a line that only looks like the start of another block.
    out.is_lost |= inline_end == end && !is_code && end < text.size() &&
                   !is_blank(text.substr(end, end_of_line(text, end) - end));
    out.add(inline_end, is_code ? SyntaxKind::string : SyntaxKind::text, is_code);
    at = inline_end - 1;
  }
  out.add(end, SyntaxKind::text);
}

}  // namespace

std::size_t list_marker_size(std::string_view words) {
  const std::size_t digits = std::min(words.find_first_not_of("0123456789"), words.size());
  const bool has_mark =
      digits < words.size() && is_one_of(words[digits], digits > 0 ? ".)" : "-*+");
  return has_mark && is_blank(words.substr(digits + 1, 1)) ? digits + 1 : 0;
}

bool may_open_markdown_block(std::string_view words) {
  if (words.empty() || list_marker_size(words) > 0) return true;
  if (is_one_of(words.front(), "#>|<=:-+~")) return true;
  return std::ranges::any_of(std::array{"```", "***", "___", "_ ", "$$", "{{", "{%", "!!!"},
                             [&](std::string_view mark) { return words.starts_with(mark); });
}

void read_markdown_block(std::string_view text, SpanList& out) {
  const MarkdownLine line(text, out.end);
  if (line.words.empty()) return out.add(line.end, SyntaxKind::text, !line.starts_item);
  if (!fence_of(line.words).empty()) return read_fenced_code(text, line, out);
  if (const std::string_view closer = closer_of(line); !closer.empty()) {
    const std::size_t close = text.find(closer, line.begin + line.prefix.size() + 2);
    const std::size_t end = close == text.npos ? text.size() : start_of_next_line(text, close + 1);
    return out.add(end, closer == "-->" ? SyntaxKind::comment : SyntaxKind::text, false);
  }
  out.is_lost |= has_verbatim_tag(line.words);
  if (line.may_be_code || line.words.starts_with('#'))
    return out.add(line.end, SyntaxKind::text, false);
  if (!may_open_markdown_block(line.words) && !is_table_or_definition(line.words))
    return read_paragraph(text, line, out);
  // HTML, a table or an extension goes on until a blank line, or a block with an end of its own.
  std::size_t end = line.end;
  while (end < text.size()) {
    const MarkdownLine next(text, end);
    if (next.words.empty() || !fence_of(next.words).empty() || !closer_of(next).empty()) break;
    out.is_lost |= has_verbatim_tag(next.words);
    end = next.end;
  }
  out.add(end, SyntaxKind::text, false);
}

}  // namespace swapdiff
