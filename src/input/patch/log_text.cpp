#include "input/patch/log_text.h"

#include <algorithm>

#include "document/characters.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

constexpr std::string_view hex_digits = "0123456789abcdef";

/// What may be the graph at the start of a line, as in "| *-.   subject".
struct GraphRow {
  std::size_t width = 0;
  /// Whether it shows a commit. "~" stands for the lanes past `--graph-lane-limit`.
  bool has_mark = false;
  /// Newer gits indent a root commit. So does any git the list in a message.
  bool is_indented = false;
};

GraphRow graph_row_of(std::string_view text) {
  constexpr std::size_t widest = 2000;
  text = text.substr(0, widest);
  const std::size_t mark = std::min(text.find_first_not_of("|/\\ "), text.size());
  const bool has_mark = mark + 1 < text.size() && mark % 2 == 0 &&
                        is_one_of(text[mark], "*o<>=~") && is_one_of(text[mark + 1], " -");
  const std::size_t end = has_mark ? text.find_first_not_of("|/\\~-. ", mark + 1) : mark;
  return {text.substr(0, end).rfind(' ') + 1, has_mark,
          text.substr(0, mark).find("  ") != text.npos};
}

/// Takes the mark of `--left-right`, `--boundary` or `--cherry-mark`.
bool take_revision_mark(std::string_view& text) {
  if (text.size() < 2 || !is_one_of(text[0], "<>=+-") || text[1] != ' ') return false;
  text.remove_prefix(2);
  return true;
}

std::string_view take_id(std::string_view& text, std::size_t fewest_digits) {
  const std::string_view id = text.substr(0, text.find_first_not_of(hex_digits));
  text.remove_prefix(id.size());
  // After `--pretty=format:%h`, the graph or a "---" follows in the same line.
  const bool is_whole = text.empty() || is_one_of(text.front(), " \t|") || text == "---";
  return id.size() >= fewest_digits && is_whole ? id : "";
}

/// As in "Author: ", "Notes (review):", and the "tree " of `--pretty=raw`.
bool is_header_field(std::string_view text) {
  return starts_with_any(text, {"Author", "Commit", "Date:", "Merge:", "Reflog", "Notes", "gpg",
                                "log size ", "tree ", "parent ", "author ", "committer "});
}

}  // namespace

LogText::Line LogText::read(std::string_view text, PatchInput& input) {
  const GraphRow row = may_have_graph_ ? graph_row_of(text) : GraphRow();
  Line line;
  line.graph_width = std::min({text.find_first_not_of(graph_lanes), text.size(), widest_graph_});
  std::string_view rest =
      text.substr(row.has_mark || row.width <= widest_graph_ ? row.width : line.graph_width);
  if (marker_ == Marker::log && row.has_mark && row.is_indented) {
    const std::string next = rest.starts_with("commit ") ? input.text(1) : "";
    if (next.size() < row.width || !is_header_field(next.substr(row.width))) rest = {};
  }
  // Unlike an item of a list, such a line is followed by its diff at once.
  std::string_view unmarked = rest;
  if (take_revision_mark(unmarked) && unmarked.find_first_of(hex_digits) == 0 &&
      input.text(1).starts_with("diff --git ")) {
    rest = unmarked;
  } else if (ids_have_marks_ && !row.has_mark) {
    rest = {};
  }
  const bool is_first = marker_ == Marker::unknown;
  line.commit = commit_started_by(rest);
  if (is_first && !line.commit.empty()) ids_have_marks_ = text.starts_with('*');
  if (row.has_mark && (!line.commit.empty() || marker_ != Marker::log)) {
    // In a format of the user's own, any such row may be that of a commit.
    widest_graph_ = std::max(row.width, line.commit.empty() ? widest_graph_ : 0);
  } else if (is_first && !line.commit.empty() && rest.size() == text.size()) {
    may_have_graph_ = false;
    widest_graph_ = 0;
  }
  const std::string_view body = text.substr(line.graph_width);
  line.is_of_header = !line.commit.empty() || (marker_ == Marker::mail && body.starts_with(' ')) ||
                      (marker_ == Marker::log &&
                       (body.starts_with("    ") || is_header_field(text.substr(row.width)) ||
                        text.size() == row.width));
  return line;
}

std::string LogText::commit_started_by(std::string_view text) {
  // Fewer digits alone are more often a word or a year.
  constexpr std::size_t fewest_alone = 7;
  constexpr std::size_t fewest_digits = 4;
  const Marker marker = take_prefix(text, "commit ") ? Marker::log
                        : take_prefix(text, "From ") ? Marker::mail
                                                     : Marker::one_line;
  if (marker == Marker::log) take_revision_mark(text);
  const std::string_view id = take_id(text, marker == Marker::log ? fewest_digits : fewest_alone);
  if (id.empty() || (marker_ != Marker::unknown && marker != marker_)) return {};
  // Names and the ids of parents may follow, but no sentence.
  if (marker == Marker::log && take_prefix(text, " ") && !text.starts_with('(') &&
      take_id(text, fewest_digits).empty())
    return {};
  marker_ = marker;
  return std::string(id);
}

}  // namespace swapdiff
