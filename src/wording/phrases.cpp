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
#include "support/fields.h"
#include "wording/escape.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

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

/// "1 edited, 2 added".
void add_edit_counts(const LinkEdits& edits, Unit unit, std::vector<std::string>& parts) {
  const auto add = [&](std::uint32_t count, std::string_view what) {
    if (count > 0) parts.push_back(std::to_string(count).append(what));
  };
  if (unit == Unit::word) return add(edits.edited, edits.edited == 1 ? " edit" : " edits");
  add(edits.edited, " edited");
  add(edits.surplus.new_side, " added");
  add(edits.surplus.old_side, " removed");
}

std::string copy_changes(const Copy& copy) {
  std::vector<std::string> parts;
  if (const std::uint32_t count = link_edits(copy).differing[own_side(copy)]; count > 0)
    parts.push_back(std::to_string(count) + (count == 1 ? " differs" : " differ"));
  if (const auto count = std::ranges::count(copy.omissions, true, &Omission::is_whole_line))
    parts.push_back(std::to_string(count) + " left out");
  if (const IndentStep step = link_edits(copy).usual_step; step != IndentStep())
    parts.push_back("indented " + step_phrase(step));
  const auto form = std::ranges::find(copy.edits, ChangeKind::form, &Change::kind);
  if (form != copy.edits.end()) parts.emplace_back("other line ends or encoding");
  return joined(parts);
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

std::string move_changes(const Report& report, const Move& move) {
  const Text& old_text = report.file(move.from.file).old_text;
  const Text& new_text = report.file(move.to.file).new_text;
  const LinkEdits& shown = link_edits(move);
  std::vector<std::string> parts;
  add_edit_counts(shown, report.unit, parts);
  if (shown.usual_step != IndentStep()) {
    parts.push_back("reindented " + step_phrase(shown.usual_step));
  } else if (shown.is_reindented_in_places) {
    parts.emplace_back("reindented in places");
  }
  if (parts.empty() && shown.changes_white_space) parts.emplace_back("white space changed");
  if (const auto form = std::ranges::find(move.edits, ChangeKind::form, &Change::kind);
      form != move.edits.end()) {
    parts.push_back(form_phrase(old_text, new_text, *form));
  }
  if (!parts.empty() || move.kind != MoveKind::edited) return joined(parts);
  return move.reading.mechanical.empty() ? "edited" : "reformatted";
}

std::string block_changes(const Report& report, Frame frame) {
  return frame.copy ? copy_changes(report.copy(*frame.copy))
                    : move_changes(report, frame.block(report));
}

std::string way_phrase(const Report& report, Frame frame, Side side) {
  if (frame.copy) {
    const Copy& copy = report.copy(*frame.copy);
    if (copy.role == CopyRole::added) return "copied from";
    return copy.kind == MoveKind::edited ? "deleted, but similar text is at"
                                         : "deleted, but the same text is at";
  }
  std::string label = move_label(frame.move.value());
  if (frame.companions > 0)
    label += "-#" + std::to_string(number_of(*frame.move) + frame.companions);
  return label + (side == Side::old_side ? " moved to" : " moved from");
}

std::string size_and_changes(const Report& report, Frame frame) {
  const std::string size = counted(frame.line_count(report), "line");
  if (frame.companions > 0) return size + " in " + counted(frame.companions + 1, "piece");
  const std::string changes = block_changes(report, frame);
  return changes.empty() && frame.copy ? size
                                       : size + ", " + (changes.empty() ? "unchanged" : changes);
}

std::string reordering_phrase(const Report& report, const Reordering& reordering) {
  if (reordering.move_count == 1 && report.unit == Unit::line) {
    const auto arrival = [](const Move& move) {
      return std::pair(move.to.file, move.to.region.lines.begin);
    };
    const auto hop = std::find_if(
        std::ranges::lower_bound(report.moves,
                                 std::pair(reordering.file, reordering.new_region.lines.begin), {},
                                 arrival),
        report.moves.end(), [](const Move& move) { return move.reordering.has_value(); });
    const LineSpan from = hop->from.region.lines;
    return "reordered: " + counted(from.size(), "line") +
           (from.begin == reordering.old_region.lines.begin ? " moved down" : " moved up") +
           " from line " +
           std::to_string(location_of(report, hop->from, Side::old_side).line.value);
  }
  return counted(reordering.new_region.lines.size(), "line") + " reordered by " +
         counted(reordering.move_count, "move");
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
  for (std::string_view rest = trim_end(commit.message); !rest.empty();)
    lines.push_back(trim_end(take_field(rest, '\n')));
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
