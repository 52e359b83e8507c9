#include "rows/space_errors.h"

#include <algorithm>

#include "document/characters.h"
#include "report/excerpts.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

LineIndex blank_lines_at_end(const Text& text) {
  LineIndex line = text.line_count();
  while (line > 0 && is_blank(text.line(line - 1))) --line;
  return text.line_count() - line;
}

bool starts_with_crlf(const Text& text) {
  return text.line_count() == 0 || text.line(0).ends_with('\r');
}

}  // namespace

SpaceErrors::SpaceErrors(const FileDiff& file, const ViewOptions& options)
    : new_text_(file.new_text) {
  read_rules(file.pair.whitespace_rules ? *file.pair.whitespace_rules : options.whitespace_rules);
  // Unlike git, it takes a CR for the line end of a file that has always had them.
  cr_at_eol_ |= starts_with_crlf(file.old_text) && starts_with_crlf(file.new_text);
  if (blank_at_eof_) find_blank_end(file);
}

void SpaceErrors::read_rules(std::string_view list) {
  while (!list.empty()) {
    std::string_view word = trim(take_field(list, ','));
    const bool is_on = !take_prefix(word, "-");
    // Git takes the start of a name for the first that has it.
    const auto names = [&](std::string_view rule) {
      return !word.empty() && rule.starts_with(word);
    };
    if (names("trailing-space")) {
      blank_at_eol_ = blank_at_eof_ = is_on;
    } else if (names("space-before-tab")) {
      space_before_tab_ = is_on;
    } else if (names("indent-with-non-tab")) {
      indent_with_non_tab_ = is_on;
    } else if (names("cr-at-eol")) {
      cr_at_eol_ = is_on;
    } else if (names("blank-at-eol")) {
      blank_at_eol_ = is_on;
    } else if (names("blank-at-eof")) {
      blank_at_eof_ = is_on;
    } else if (names("tab-in-indent")) {
      tab_in_indent_ = is_on;
    } else if (take_prefix(word, "tabwidth=") && leading_number<std::uint32_t>(word) > 0) {
      tab_width_ = leading_number<std::uint32_t>(word);
    }
  }
}

void SpaceErrors::find_blank_end(const FileDiff& file) {
  const LineIndex count = blank_lines_at_end(new_text_);
  if (count == 0 || count <= blank_lines_at_end(file.old_text)) return;
  if (file.pair.excerpts && !file.changes.empty()) {
    // A hunk ends its file if it has context before its changes and none after them.
    const LineSpan last = file.changes.back().new_region.lines;
    if (last.end < new_text_.line_count() ||
        last == known_parts(file).back().regions.new_side.lines)
      return;
  }
  first_blank_ = new_text_.line_count() - count;
}

std::vector<ByteSpan> SpaceErrors::find(const Text& text, LineIndex line) const {
  std::vector<ByteSpan> errors;
  const auto add = [&, start = text.line_start(line)](std::size_t begin, std::size_t end) {
    if (begin < end)
      errors.push_back(
          {start + static_cast<ByteOffset>(begin), start + static_cast<ByteOffset>(end)});
  };
  std::string_view whole = text.line(line);
  if (cr_at_eol_) take_suffix(whole, "\r");
  const std::size_t end = blank_at_eol_ ? whole.find_last_not_of(" \t\r") + 1 : whole.size();
  std::size_t after_tab = 0;
  std::size_t at = 0;
  for (; at < end && (whole[at] == ' ' || whole[at] == '\t'); ++at) {
    if (whole[at] == ' ') continue;
    if (space_before_tab_ && after_tab < at) {
      add(after_tab, at);
    } else if (tab_in_indent_) {
      add(at, at + 1);
    }
    after_tab = at + 1;
  }
  if (indent_with_non_tab_ && at - after_tab >= tab_width_) add(after_tab, at);
  add(end, whole.size());
  return errors;
}

bool SpaceErrors::would_hide_one(const Stretch& stretch, const Text& before) const {
  const auto faulty_lines = [&](const Text& text, LineSpan lines) {
    std::size_t count = 0;
    for (LineIndex line = lines.begin; line < lines.end; ++line)
      count += find(text, line).empty() ? 0 : 1;
    return count;
  };
  const LineSpan lines = stretch.new_region.lines;
  if (!lines.empty() && is_blank_at_end(lines.end - 1)) return true;
  const std::size_t now = faulty_lines(new_text_, lines);
  return now > 0 && now > faulty_lines(before, stretch.old_region.lines);
}

}  // namespace swapdiff
