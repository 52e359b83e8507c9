#include "render/terminal/screen.h"

#include <algorithm>

#include "render/terminal/text_box.h"
#include "report/queries.h"
#include "wording/escape.h"
#include "wording/glyph.h"
#include "wording/phrases.h"
#include "wording/warnings.h"

namespace swapdiff {

void Screen::pad(std::size_t columns) const {
  constexpr std::string_view spaces = "                                        ";
  for (; columns > spaces.size(); columns -= spaces.size()) out << spaces;
  out << spaces.substr(0, columns);
}

void Screen::write_line(Style style, std::string_view text) const {
  constexpr std::size_t tab_width = 8;
  TextBox box(palette, tab_width);
  box.start(options.format == Format::side_by_side || options.wraps ? std::max(options.width, 2U)
                                                                    : TextBox::unlimited);
  box.put(style, text);
  box.finish();
  for (std::size_t i = 0; i < box.line_count(); ++i) out << box.line(i).text << '\n';
}

std::string Screen::path(std::string_view raw) const {
  return printable(quoted_path(raw, options.quote_paths));
}

std::string Screen::short_path(std::string_view raw) const {
  const std::string gap = '/' + std::string(drawing.ellipsis) + '/';
  const std::size_t at = raw.find(gap);
  return at == std::string_view::npos
             ? path(raw)
             : path(raw.substr(0, at)) + gap + path(raw.substr(at + gap.size()));
}

std::string Screen::paths(const FilePair& pair) const {
  std::string result = path(path_of(pair));
  if (old_path_of(pair) == path_of(pair)) return result;
  return path(old_path_of(pair)) + ' ' + std::string(drawing.arrow) + ' ' + result;
}

std::string Screen::place(Location location) const {
  return path(location.path) + ':' + std::to_string(location.line.value);
}

std::string Screen::origin(const Report& report, const Move& move) const {
  return place(location_of(report, move.from, Side::old_side));
}

std::string Screen::destination(const Report& report, const Move& move) const {
  return place(location_of(report, move.to, Side::new_side));
}

Style Screen::style_of(const Report& report, Frame frame) const {
  if (frame.copy) return frame.own_side(report) == Side::new_side ? palette.added : palette.removed;
  return frame.move ? palette.arrival(*frame.move) : palette.frag;
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  result.reserve(text.size() * count);
  for (; count > 0; --count) result += text;
  return result;
}

void write_commit_header(const Commit& commit, const Screen& screen) {
  const std::vector<std::string_view> lines = message_lines(commit);
  const std::string base =
      commit.compared_with.empty() ? "" : " (from " + commit.compared_with + ')';
  if (screen.options.commit_header == CommitHeader::one_line) {
    screen.write(screen.palette.commit, abbreviated(commit.id) + base);
    screen.out << ' ' << printable(lines.empty() ? "" : lines.front()) << '\n';
    if (!commit.remark.empty()) screen.write_line(screen.palette.frag, commit.remark);
    return;
  }
  screen.write_line(screen.palette.commit, "commit " + commit.id + base);
  if (commit.parents.size() > 1) {
    std::string line = "Merge:";
    for (const std::string& parent : commit.parents) line += ' ' + abbreviated(parent);
    screen.write_line({}, line);
  }
  screen.write_line({}, "Author: " + commit.author_name + " <" + commit.author_email + '>');
  screen.write_line({}, "Date:   " + date_of(commit));
  screen.out << '\n';
  for (const std::string_view line : lines) screen.write_line({}, "    " + std::string(line));
  if (!lines.empty()) screen.out << '\n';
  if (commit.remark.empty()) return;
  screen.write_line(screen.palette.frag, commit.remark);
  screen.out << '\n';
}

std::vector<std::string> warning_lines(const Screen& screen) {
  std::vector<std::string> lines;
  for (const Warning& warning : screen.options.warnings) {
    lines.emplace_back(" warning:");
    const std::string text = plain_text(warning_phrase(warning));
    // A line ends only after a comma, so that each place stays beside the words for it.
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view part = rest.substr(0, std::min(rest.find(", "), rest.size() - 1) + 1);
      rest.remove_prefix(std::min(part.size() + 1, rest.size()));
      if (part.data() != text.data() &&
          display_width(lines.back()) + display_width(part) >= screen.options.width)
        lines.emplace_back("  ");
      lines.back().append(" ").append(part);
    }
  }
  return lines;
}

void write_remarks(const Screen& screen) {
  for (const std::string& line : warning_lines(screen)) {
    screen.write(screen.palette.removed, line);
    screen.out << '\n';
  }
  for (const std::string& remark : screen.options.remarks)
    screen.write_line(screen.palette.frag, remark);
}

}  // namespace swapdiff
