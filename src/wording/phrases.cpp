#include "wording/phrases.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <ctime>

#include "document/characters.h"
#include "folds/link_edits.h"
#include "folds/unfolded.h"
#include "report/queries.h"
#include "wording/escape.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

constexpr std::size_t widest_name = 48;

std::string form_phrase(const Text& old_text, const Text& new_text, const Change& change) {
  const LineSpan old_lines = change.old_region.lines;
  const LineSpan new_lines = change.new_region.lines;
  for (std::uint32_t i = 0; i < std::min(old_lines.size(), new_lines.size()); ++i) {
    const std::string_view before = old_text.line_end(old_lines.begin + i);
    const std::string_view after = new_text.line_end(new_lines.begin + i);
    if (before == after) continue;
    if (before.empty()) return "final newline added";
    if (after.empty()) return "final newline removed";
    return std::string(line_end_name(before)) + " to " + std::string(line_end_name(after));
  }
  return "encoding changed";
}

/// How many lines were edited inside a move, other than in layout; by word, how many places.
std::uint64_t edit_count(const Report& report, const Move& move) {
  std::uint64_t count = 0;
  std::vector<Stretch> layout = move.reading.mechanical;
  std::erase_if(layout, [](const Stretch& each) { return each.kind != StretchKind::layout; });
  for (const Change& edit :
       outside(layout, {&report.file(move.from.file).old_text, &report.file(move.to.file).new_text},
               move.edits)) {
    if (edit.kind != ChangeKind::content) continue;
    count += report.unit == Unit::word
                 ? 1
                 : std::max(edit.old_region.lines.size(), edit.new_region.lines.size());
  }
  return count;
}

std::string two_digits(int number) {
  return std::string(number < 10 ? "0" : "").append(std::to_string(number));
}

}  // namespace

std::string counted(std::uint64_t count, std::string_view noun) {
  std::string result = std::to_string(count);
  result += ' ';
  result += noun;
  if (count != 1) result += 's';
  return result;
}

std::string_view line_end_name(std::string_view line_end) {
  if (line_end == "\n") return "LF";
  return line_end == "\r" ? "CR" : "CRLF";
}

std::string move_label(MoveId id) {
  return std::string("#").append(std::to_string(number_of(id)));
}

std::string move_name(const Move& move) {
  std::string_view name = trim_start(move.name);
  name = name.substr(0, character_start(name, 4 * widest_name + 4));
  std::string text(trim_end(name.substr(0, name.find_first_of("\r\n"))));
  std::replace(text.begin(), text.end(), '\t', ' ');
  text = printable(text);
  if (display_width(text) <= widest_name) return text;
  return std::string(fitting_prefix(text, widest_name - 3)) + "...";
}

std::string move_changes(const Report& report, const Move& move) {
  const Text& old_text = report.file(move.from.file).old_text;
  const Text& new_text = report.file(move.to.file).new_text;
  const LinkEdits& shown = link_edits(move);
  const auto shows = [&](ChangeKind kind) {
    return std::ranges::find(shown.all, kind, &Change::kind) != shown.all.end();
  };
  std::vector<std::string> parts;
  if (const std::uint64_t edits = edit_count(report, move); edits > 0) {
    parts.push_back(report.unit == Unit::word ? counted(edits, "edit")
                                              : std::to_string(edits) + " edited");
  }
  if (shown.usual_step != IndentStep()) {
    parts.push_back("reindented " + step_phrase(shown.usual_step));
  } else if (shows(ChangeKind::indentation)) {
    parts.emplace_back("reindented in places");
  }
  if (parts.empty() && shows(ChangeKind::whitespace)) parts.emplace_back("white space changed");
  if (const auto form = std::ranges::find(move.edits, ChangeKind::form, &Change::kind);
      form != move.edits.end()) {
    parts.push_back(form_phrase(old_text, new_text, *form));
  }
  if (!parts.empty() || move.kind != MoveKind::edited) return joined(parts);
  return move.reading.mechanical.empty() ? "edited" : "reformatted";
}

std::string way_phrase(const Report& report, Frame frame, Side side) {
  if (frame.copy)
    return frame.own_side(report) == Side::new_side ? "copied from"
                                                    : "deleted; its like remains at";
  std::string label = move_label(frame.move.value());
  if (frame.companions > 0)
    label += "-#" + std::to_string(number_of(*frame.move) + frame.companions);
  return label + (side == Side::old_side ? " moved to" : " moved from");
}

std::string size_and_changes(const Report& report, Frame frame) {
  const std::string size = counted(frame.line_count(report), "line");
  if (frame.companions > 0) return size + " in " + counted(frame.companions + 1, "piece");
  const std::string changes = move_changes(report, frame.block(report));
  return size + ", " + (!changes.empty() ? changes : frame.copy ? "the same" : "unchanged");
}

std::string reordering_phrase(const Reordering& reordering) {
  return counted(reordering.new_region.lines.size(), "line") + " reordered by " +
         counted(reordering.move_count, "move");
}

std::string fold_phrase(Frame frame, std::uint32_t line_count) {
  return counted(line_count, frame.copy   ? "identical line"
                             : frame.move ? "unchanged line"
                                          : "reordered line");
}

std::string cut_phrase(std::string_view left_out, std::string_view ellipsis) {
  const std::string mark(ellipsis);
  return left_out.empty() ? mark
                          : mark + '<' + counted(left_out.size(), "unchanged byte") + '>' + mark;
}

std::string encoded_phrase(std::string_view data, std::string_view ellipsis) {
  return std::string(ellipsis) + "<encoded data, " + counted(data.size(), "byte") + '>';
}

std::string date_of(const Commit& commit) {
  constexpr std::array days{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};
  constexpr std::array months{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                              "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
  // A commit may claim any time at all. Like git, show the epoch for one that no calendar has.
  constexpr std::int64_t latest = std::int64_t{1} << 55;
  const bool sane = commit.author_time > -latest && commit.author_time < latest;
  const int offset = sane ? commit.author_offset_minutes : 0;
  const std::time_t local = sane ? commit.author_time + std::int64_t{60} * offset : 0;
  std::tm time{};
  gmtime_r(&local, &time);
  return std::string(days.at(time.tm_wday)) + ' ' + months.at(time.tm_mon) + ' ' +
         std::to_string(time.tm_mday) + ' ' + two_digits(time.tm_hour) + ':' +
         two_digits(time.tm_min) + ':' + two_digits(time.tm_sec) + ' ' +
         std::to_string(time.tm_year + 1900) + (offset < 0 ? " -" : " +") +
         two_digits(std::abs(offset) / 60) + two_digits(std::abs(offset) % 60);
}

std::string joined(const std::vector<std::string>& parts) {
  std::string result;
  for (const std::string& part : parts) {
    if (!result.empty()) result += ", ";
    result += part;
  }
  return result;
}

std::string step_phrase(IndentStep step) {
  const auto [tabs, spaces, spaces_for_tab] = step;
  if (spaces_for_tab > 0) return "each tab to " + counted(spaces_for_tab, "space");
  if (spaces_for_tab < 0) return "each " + counted(-spaces_for_tab, "space") + " to a tab";
  std::vector<std::string> parts;
  const auto add = [&](std::int64_t count, std::string_view noun) {
    if (count != 0)
      parts.push_back(std::string(count < 0 ? "-" : "+").append(counted(std::abs(count), noun)));
  };
  add(tabs, "tab");
  add(spaces, "space");
  return parts.empty() ? "none" : joined(parts);
}

std::vector<std::string_view> message_lines(const Commit& commit) {
  std::vector<std::string_view> lines;
  for (std::string_view rest = trim_end(commit.message); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    lines.push_back(trim_end(line));
  }
  return lines;
}

std::string abbreviated(std::string_view object_id) {
  return std::string(object_id.substr(0, 7));
}

std::string octal(FileMode mode) {
  std::array<char, 11> digits{};
  char* const begin = digits.data();
  return {begin, std::to_chars(begin, begin + digits.size(), static_cast<unsigned>(mode), 8).ptr};
}

std::string_view name_of(Engine engine) {
  if (engine == Engine::swap_insert) return "swap-insert";
  return engine == Engine::swap_delete ? "swap-delete" : "myers";
}

std::string_view name_of(FileStatus status) {
  switch (status) {
    case FileStatus::added:
      return "added";
    case FileStatus::deleted:
      return "deleted";
    case FileStatus::renamed:
      return "renamed";
    case FileStatus::copied:
      return "copied";
    case FileStatus::type_changed:
      return "type-changed";
    case FileStatus::unmerged:
      return "unmerged";
    case FileStatus::modified:
      break;
  }
  return "modified";
}

}  // namespace swapdiff
