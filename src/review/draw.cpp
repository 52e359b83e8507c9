#include "review/draw.h"

#include <array>

#include "document/characters.h"
#include "report/queries.h"
#include "report/roles.h"
#include "rows/headings.h"
#include "support/fields.h"
#include "system/format.h"
#include "wording/definitions.h"
#include "wording/escape.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

// The review's own parts use no colour, so they look the same on every terminal.
constexpr Style inverse = "\x1b[7m";
constexpr Style strong = "\x1b[1m";

constexpr auto help_lines = std::to_array<std::string_view>({
    " ] [            next, previous lines that need reading",
    " } {            next, previous file",
    " > <            next, previous commit",
    " j k, arrows    down, up; also space b, Ctrl-D Ctrl-U, g G and the mouse",
    " o, Ctrl-O      to the other end of a move or a copy, and back",
    " Enter          open or close a fold or a gap; on a header, all that is short",
    " / n N          search, also inside folds; Esc ends it",
    "",
    " x X            mark the hunk, or the file, as read or as unread again",
    " c C            write or change a note; in the editor",
    " v              choose a range of lines for a note",
    " ) (            next, previous note",
    " d D            delete this note; all notes on this comparison",
    "",
    " Tab            the list of files: Enter goes there, l lists definitions",
    " s w            side by side; by word",
    " e r            edit the file here; reload",
    " q              quit. To print the notes: git swapdiff --review-notes",
});

struct Signs {
  std::string_view cursor;
  std::string_view range;
  std::string_view read;
  std::string_view closed;
  std::string_view open;
};

constexpr Signs unicode_signs = {"▶", "▌", "✓", "▸", "▾"};
constexpr Signs ascii_signs = {">", "|", "x", "+", "-"};

std::string in_style(Style style, std::string_view text) {
  return style.empty() ? std::string(text) : std::string(style).append(text).append(reset_style);
}

/// Two printable texts at the ends of exactly `width` columns. The left one is cut to fit.
std::string spread(std::string_view left, std::string_view right, std::size_t width) {
  right = fitting_prefix(right, width);
  const std::size_t room = width - display_width(right);
  left = fitting_prefix(left, room);
  return std::string(left).append(room - display_width(left), ' ').append(right);
}

class Draughtsman {
 public:
  explicit Draughtsman(ReviewState& state) : state_(state), sheet_(state.sheet) {}

  ScreenImage draw() && {
    image_.lines.resize(state_.window.rows);
    const bool shows_list = !state_.help_top && (state_.list_width() > 0 || state_.is_in_list);
    if (!state_.is_in_list) state_.list.choose_file(cursor_.section);
    if (shows_list) draw_list(state_.list_width() > 0 ? state_.list_width() - 1 : width_);
    if (state_.help_top) {
      draw_help(*state_.help_top);
    } else if (state_.list_width() > 0 || !state_.is_in_list) {
      draw_diff();
    }
    draw_bottom();
    return std::move(image_);
  }

 private:
  void draw_help(std::size_t& top) {
    top = std::min(top, help_lines.size() - std::min(help_lines.size(), height_));
    image_.lines.front().left = in_style(inverse, spread(" Keys", "q closes this ", width_));
    for (std::size_t row = 0; row < height_ && top + row < help_lines.size(); ++row)
      image_.lines[row + 1].left = fitting_prefix(help_lines.at(top + row), width_);
  }

  [[nodiscard]] std::string list_entry(const FileList::Entry& entry, std::size_t width) const {
    const FileTally& tally = sheet_.tally(entry.section);
    if (entry.kind == FileList::Entry::Kind::role)
      return spread(role_names.at(static_cast<std::size_t>(tally.role)), "", width);
    if (const DefinitionChange* definition = entry.definition) {
      const std::uint64_t left = state_.progress.left_in(entry.section, *definition);
      const std::string verb = definition->verb == DefinitionVerb::edited
                                   ? ""
                                   : ", " + std::string(name_of(definition->verb));
      const std::string count = left > 0 ? formatted(" {} ", left) : " ";
      std::string name = printable(definition->place().name);
      const bool is_title =
          definition->kind == DefinitionKind::test || definition->kind == DefinitionKind::section;
      if (!is_title && display_width(name + count) + 4 > width) name.erase(0, name.rfind('.') + 1);
      const bool has_room = display_width(name + verb) + count.size() + 4 <= width;
      return spread("    " + name + (has_room ? verb : ""), count, width);
    }
    const ReviewProgress::Left left = state_.progress.left_in(entry.section);
    const std::string count = state_.progress.is_file_marked(entry.section)
                                  ? std::string(signs_.read)
                              : left.files == 0 ? std::to_string(left.lines)
                              : left.lines == 0 ? "!"
                                                : formatted("{}!", left.lines);
    const std::size_t room = width - std::min(width, count.size() + 4);
    return spread("  " + short_path(*tally.file, room), ' ' + count + ' ', width);
  }

  [[nodiscard]] std::string short_path(const FileDiff& file, std::size_t room) const {
    std::string path = printable(path_of(file.pair));
    if (display_width(path) <= room) return path;
    const std::string_view ellipsis = screen_.drawing.ellipsis;
    return std::string(ellipsis).append(
        path_ending(path, room - std::min(room, display_width(ellipsis))));
  }

  void draw_list(std::size_t width) {
    const FileList& list = state_.list;
    const std::string divider =
        state_.list_width() > 0 ? in_style(screen_.palette.faint, screen_.drawing.divider) : "";
    image_.lines.front().left =
        in_style(inverse,
                 spread(' ' + counted(sheet_.section_count() - 1, "file"), "to read ", width)) +
        divider;
    for (std::size_t row = 0; row < height_; ++row) {
      const std::size_t index = list.top() + row;
      std::string& line = image_.lines[row + 1].left;
      if (index >= list.entries().size()) {
        line = std::string(width, ' ') + divider;
        continue;
      }
      const FileList::Entry& entry = list.entries()[index];
      const bool is_file = entry.kind == FileList::Entry::Kind::file;
      const Style style = state_.is_in_list && index == list.chosen() ? inverse
                          : !is_file ? Style(entry.definition != nullptr ? screen_.palette.faint
                                                                         : screen_.palette.frag)
                          : entry.section == cursor_.section ? strong
                                                             : Style();
      line = in_style(style, list_entry(entry, width)) + divider;
    }
  }

  [[nodiscard]] std::string pinned_line(std::size_t width) const {
    const FileDiff* file = sheet_.tally(cursor_.section).file;
    const std::optional<Commit>& commit = state_.change.commit;
    const std::string id =
        commit && !commit->id.empty() ? ' ' + printable(abbreviated(commit->id)) + ' ' : "";
    if (file == nullptr) return spread("", id, width);
    std::string text = ' ' + short_path(*file, width * 2 / 3);
    if (const auto [own, side, lines] = sheet_.line_at(cursor_); !lines.empty()) {
      Headings headings(*own, side, screen_.options.heading_patterns,
                        Headings::Fallback::enclosing);
      const std::string_view function = headings.holding(side, lines.begin);
      if (!function.empty()) text += "   " + printable(trim(function));
    }
    return spread(text, id, width);
  }

  [[nodiscard]] std::string margin_of(Spot at) const {
    const std::optional<Spot>& other = state_.selection;
    const bool is_chosen =
        other && std::min(*other, cursor_) <= at && at <= std::max(*other, cursor_);
    const Fold* fold = sheet_.item(at).fold();
    const std::string_view sign = fold != nullptr && at.line == 0
                                      ? (fold->is_open ? signs_.open : signs_.closed)
                                  : state_.progress.is_marked(at) ? signs_.read
                                                                  : " ";
    return in_style(strong, at == cursor_ ? signs_.cursor
                            : is_chosen   ? signs_.range
                                          : " ")
        .append(sign);
  }

  void draw_diff() {
    image_.right_column = state_.list_width();
    image_.lines.front().right = in_style(inverse, pinned_line(width_ - image_.right_column));
    const std::vector<Spot> visible = state_.viewport.visible();
    for (std::size_t row = 0; row < visible.size(); ++row) {
      const Spot at = visible[row];
      image_.lines[row + 1].right =
          margin_of(at) + state_.habits.search.highlighted(sheet_.lines(at)[at.line]);
    }
    sheet_.keep_only(visible.front().section, visible.back().section);
  }

  [[nodiscard]] std::string status() const {
    const ReviewProgress::Left left = state_.progress.left();
    const ReviewProgress::Left all = state_.progress.at_first();
    const std::size_t unreadable = state_.change.unreadable_count;
    std::vector<std::string> parts;
    if (!left.empty() || unreadable > 0) {
      parts.push_back(formatted("{} of {} left to read", left.lines, counted(all.lines, "line")));
    } else {
      parts.push_back(all.empty() ? "No line needs reading" : "All read");
    }
    if (left.files > 0) parts.push_back(counted(left.files, "other change"));
    if (unreadable > 0) parts.push_back(formatted("{} not in the patch", unreadable));
    if (!sheet_.notes().empty()) parts.push_back(counted(sheet_.notes().size(), "note"));
    std::string right = state_.position.empty() ? "" : ' ' + state_.position + ' ';
    if (cursor_.section > 0)
      right += formatted(" file {}/{} ", cursor_.section, sheet_.section_count() - 1);
    const std::string text = ' ' + joined(parts);
    for (const std::string& each : {right + " ? help ", right}) {
      if (text.size() + each.size() <= width_) return spread(text, each, width_);
    }
    return spread(text, "", width_);
  }

  void draw_prompt(const Prompt& prompt) {
    const std::string before =
        prompt.label + printable(std::string_view(prompt.text).substr(0, prompt.caret));
    std::string_view shown = before;
    while (display_width(shown) + 1 >= width_)
      shown.remove_prefix(fitting_prefix(shown, std::max<std::size_t>(width_ / 2, 2)).size());
    image_.caret = display_width(shown);
    const std::string after = printable(std::string_view(prompt.text).substr(prompt.caret));
    image_.lines.back().left =
        std::string(shown).append(fitting_prefix(after, width_ - display_width(shown)));
  }

  /// A message lies over the last rows until the next key, and pushes none away.
  void draw_bottom() {
    if (state_.prompt) return draw_prompt(*state_.prompt);
    image_.lines.back().left = in_style(inverse, status());
    if (state_.habits.message.empty()) return;
    TextBox box(screen_.palette, 1);
    box.start(width_);
    box.put(strong, state_.habits.message);
    box.finish();
    const std::size_t count = std::min(box.line_count(), height_);
    for (std::size_t index = 0; index < count; ++index)
      image_.lines[image_.lines.size() - 1 - count + index] = {std::string(box.line(index).text)};
  }

  ReviewState& state_;
  Sheet& sheet_;
  const Screen& screen_ = sheet_.screen();
  const Signs& signs_ = screen_.options.unicode ? unicode_signs : ascii_signs;
  const Spot cursor_ = state_.viewport.cursor();
  const std::size_t width_ = state_.window.columns;
  const std::size_t height_ = state_.viewport.height();
  ScreenImage image_;
};

}  // namespace

ScreenImage draw(ReviewState& state) {
  for (const std::string& complaint : state.store.take_complaints())
    state.habits.message.append(state.habits.message.empty() ? "" : " ").append(complaint);
  return Draughtsman(state).draw();
}

ScreenImage draw_waiting(const std::vector<std::string>& paths, const std::string& progress,
                         WindowSize window) {
  ScreenImage image = {std::vector<ScreenImage::Line>(std::max<std::size_t>(window.rows, 2))};
  image.lines.front().left = in_style(
      inverse,
      spread(paths.empty() ? "" : ' ' + counted(paths.size(), "file"), "", window.columns));
  for (std::size_t row = 0; row + 2 < image.lines.size() && row < paths.size(); ++row)
    image.lines[row + 1].left = fitting_prefix("  " + printable(paths[row]), window.columns);
  image.lines.back().left = in_style(inverse, spread(' ' + progress, " q quits ", window.columns));
  return image;
}

}  // namespace swapdiff
