#include "view/terminal/summary.h"

#include <algorithm>
#include <array>

#include "view/characters/escape.h"
#include "view/characters/glyph.h"
#include "view/layout/mechanical.h"
#include "view/wording/phrases.h"
#include "view/wording/report_queries.h"
#include "view/wording/tally.h"

namespace swapdiff {
namespace {

constexpr std::size_t narrowest_screen = 40;
constexpr std::size_t widest_bar = 40;
constexpr std::size_t most_moves = 10;
/// Two blank lines, two of totals, and the prompt that follows.
constexpr std::size_t fixed_lines = 5;

std::string cut_at_end(std::string text, std::size_t width, const Screen& screen) {
  if (display_width(text) <= width) return text;
  const std::size_t mark = display_width(screen.drawing.ellipsis);
  if (width < mark) return {};
  return std::string(fitting_prefix(text, width - mark)) + std::string(screen.drawing.ellipsis);
}

std::string cut_at_start(std::string text, std::size_t width, const Screen& screen) {
  if (display_width(text) <= width) return text;
  const std::size_t mark = std::min(width, display_width(screen.drawing.ellipsis));
  return std::string(screen.drawing.ellipsis) + std::string(path_ending(text, width - mark));
}

// The files with most to read, then with most moved, in their own order.
std::vector<FileTally> largest(std::vector<FileTally> files, std::size_t count) {
  const auto size = [](const FileTally& file) {
    return std::pair(file.tally.to_read(), file.tally.known());
  };
  std::stable_sort(files.begin(), files.end(),
                   [&](const FileTally& a, const FileTally& b) { return size(a) > size(b); });
  files.resize(count);
  std::sort(files.begin(), files.end(),
            [](const FileTally& a, const FileTally& b) { return a.file < b.file; });
  return files;
}

/// A line for each file: its name, counts, a bar, and remarks.
class FileTable {
 public:
  FileTable(const std::vector<FileTally>& files, std::size_t width, const Screen& screen)
      : files_(files), width_(width), screen_(screen) {
    std::size_t remarks = 0;
    for (const FileTally& each : files) {
      const auto& [file, tally, in_conflict] = each;
      name_ = std::max(name_, display_width(screen.paths(file->pair)));
      blocks_ = std::max(blocks_, blocks_phrase(tally).size());
      inserted_ = std::max(inserted_, std::to_string(tally.inserted).size() + 1);
      deleted_ = std::max(deleted_, std::to_string(tally.deleted).size() + 1);
      largest_ = std::max(largest_, tally.total());
      if (tally.total() > 0) remarks = std::max(remarks, file_remarks(each).size() + 1);
    }
    if (counts_width() > width * 2 / 3) blocks_ = 0;
    const std::size_t rest = width - std::min(width, counts_width());
    name_ = std::min(name_, std::max(rest * 3 / 5, rest - std::min(rest, widest_bar)));
    bar_ = std::min(widest_bar, rest - name_ - std::min(remarks, (rest - name_) / 2));
  }

  void write() const {
    for (const FileTally& file : files_) write_line(file);
  }

 private:
  [[nodiscard]] std::size_t counts_width() const {
    return (blocks_ > 0 ? blocks_ + 1 : 0) + inserted_ + deleted_ + 6;
  }

  void write_count(Style style, char sign, std::uint64_t count, std::size_t width) const {
    const std::string text = sign + std::to_string(count);
    screen_.pad(width + 1 - text.size());
    screen_.write(count > 0 ? style : screen_.palette.faint, text);
  }

  void write_line(const FileTally& each) const {
    const FileDiff& file = *each.file;
    const Tally& tally = each.tally;
    const std::string name = cut_at_start(screen_.paths(file.pair), name_, screen_);
    screen_.out << ' ' << name;
    screen_.pad(name_ + 1 - std::min(name_, display_width(name)));
    screen_.out << '|';
    std::size_t room = width_ - std::min(width_, name_ + 3);
    std::string remarks = file_remarks(each);
    if (tally.total() > 0) {
      if (blocks_ > 0) {
        const std::string blocks = blocks_phrase(tally);
        screen_.out << ' ' << blocks;
        screen_.pad(blocks_ - blocks.size());
      }
      write_count(screen_.palette.added, '+', tally.inserted, inserted_);
      write_count(screen_.palette.removed, '-', tally.deleted, deleted_);
      screen_.out << ' ';
      room -= std::min(room, counts_width() - 3 + write_bar(tally));
    } else if (remarks.empty()) {
      remarks = has_two_paths(file.pair) ? "renamed" : "blank lines";
    }
    remarks = cut_at_end(remarks, room - std::min<std::size_t>(room, 1), screen_);
    if (!remarks.empty()) screen_.write(screen_.palette.faint, ' ' + remarks);
    screen_.out << '\n';
  }

  [[nodiscard]] std::size_t write_bar(const Tally& tally) const {
    const Palette& palette = screen_.palette;
    const std::array counts{tally.known(), tally.inserted, tally.deleted, tally.respaced};
    const std::array<Style, 4> styles{palette.arrival({}), palette.added, palette.removed,
                                      palette.frag};
    constexpr std::string_view marks = "=+-~";
    // Each part that is there at all gets a mark.
    const std::size_t spare = bar_ - std::min(bar_, counts.size());
    std::size_t used = 0;
    for (std::size_t i = 0; i < counts.size() && used < bar_; ++i) {
      if (counts[i] == 0) continue;
      const std::size_t length = largest_ <= bar_ ? counts[i] : 1 + counts[i] * spare / largest_;
      screen_.write(styles[i], std::string(length, marks[i]));
      used += length;
    }
    return used;
  }

  const std::vector<FileTally>& files_;
  const std::size_t width_;
  const Screen& screen_;
  std::uint64_t largest_ = 0;
  // The widths of the columns.
  std::size_t name_ = 0;
  std::size_t blocks_ = 0;
  std::size_t inserted_ = 0;
  std::size_t deleted_ = 0;
  std::size_t bar_ = 0;
};

std::string file_name(const std::string& place) {
  return place.substr(place.rfind('/') + 1);
}

// "parse_args: cli.c:40 → args.c:12, 31 lines, 1 edited". To make it fit, folders go first, then
// a file name said twice, then the end of the name, then the starts of the file names.
std::string move_line(const Report& report, Frame frame, std::size_t width, const Screen& screen) {
  constexpr std::size_t shortest_part = 16;
  constexpr std::size_t usual_name = 28;
  const Move& move = frame.block(report);
  std::string tail = ", " + counted(frame.line_count(report), "line");
  if (frame.copy) tail += frame.own_side(report) == Side::new_side ? " copied" : " merged";
  if (const std::string changes = move_changes(report, move); !changes.empty()) {
    tail += ", " + changes;
  }
  const std::string arrow = ' ' + std::string(screen.drawing.arrow) + ' ';
  const std::size_t room = width - std::min(width, display_width(tail + arrow) + 2);
  const auto room_beside = [&](const std::string& text) {
    return std::max(shortest_part, room - std::min(room, display_width(text)));
  };
  std::string name = move_name(move);
  std::string from = screen.place(location_of(report, frame, Side::old_side));
  std::string to = screen.place(location_of(report, frame, Side::new_side));
  const bool folders_tell =
      move.from.file != move.to.file && file_name(old_path_of(report.file(move.from.file).pair)) ==
                                            file_name(path_of(report.file(move.to.file).pair));
  const auto too_wide = [&] {
    return display_width(from + to) + std::min(display_width(name), usual_name) > room;
  };
  if (!folders_tell && too_wide()) {
    from = file_name(from);
    to = file_name(to);
  }
  const std::size_t colon = to.rfind(':');
  if (too_wide() && from.starts_with(to.substr(0, colon + 1))) to.erase(0, colon + 1);
  name = cut_at_end(name, room_beside(from + to), screen);
  const std::size_t left = room_beside(name);
  from = cut_at_start(from, std::max(left / 2, left - std::min(left, display_width(to))), screen);
  to = cut_at_start(to, left - display_width(from), screen);
  return name + (name.empty() ? "" : name.ends_with(':') ? " " : ": ") + from + arrow + to + tail;
}

std::string reordering_line(const Report& report, const Reordering& reordering, std::size_t width,
                            const Screen& screen) {
  const std::string tail = ": " + reordering_phrase(reordering);
  const std::string place =
      screen.place(path_of(report.file(reordering.file).pair), reordering.new_region.lines.begin);
  return cut_at_start(place, width - std::min(width / 2, tail.size()), screen) + tail;
}

class Summary {
 public:
  Summary(const Report& report, const Screen& screen) : report_(report), screen_(screen) {}

  void write(const Commit* commit) const {
    if (commit != nullptr) write_subject(*commit);
    const std::vector<FileTally> files = tally_files(report_);
    if (files.empty()) return;
    const std::vector<Relocation> moves = relocations(report_);
    const std::size_t taken = fixed_lines + (commit != nullptr ? 2 : 0);
    const std::size_t room = std::max<std::size_t>(screen_.options.height, taken + 4) - taken;
    const std::size_t wanted = moves.size() + report_.replacements.size();
    const std::size_t list_lines =
        std::min({wanted, most_moves,
                  std::max({std::size_t{moves.size() < wanted && !moves.empty() ? 4U : 2U},
                            room / 3, room - std::min(room, files.size())})});
    const std::size_t replacement_lines =
        std::min(report_.replacements.size(),
                 std::max(list_lines / 2, list_lines - std::min(list_lines, moves.size())));
    write_files(files, std::max<std::size_t>(room - list_lines, 2));
    if (wanted > 0) screen_.out << '\n';
    write_moves(moves, list_lines - replacement_lines);
    write_replacements(replacement_lines);
    if (wanted > 0) screen_.out << '\n';
    write_line({}, totals_phrase(files, Legend::bar_marks));
    write_line(screen_.palette.meta, verdict_phrase(report_, files));
    if (commit != nullptr) screen_.out << '\n';
  }

 private:
  void write_line(Style style, const std::string& safe_text) const {
    screen_.out << ' ';
    screen_.write(style, cut_at_end(safe_text, width_ - 1, screen_));
    screen_.out << '\n';
  }

  void write_more(std::size_t count, std::string_view noun) const {
    write_line(screen_.palette.faint, std::string(screen_.drawing.ellipsis) + " and " +
                                          counted(count, "more " + std::string(noun)));
  }

  void write_subject(const Commit& commit) const {
    const std::vector<std::string_view> lines = message_lines(commit);
    const std::string id = printable(abbreviated(commit.id));
    screen_.write(screen_.palette.commit, id);
    screen_.out << ' '
                << cut_at_end(printable(lines.empty() ? "" : lines.front()), width_ - id.size() - 1,
                              screen_)
                << '\n';
  }

  void write_files(const std::vector<FileTally>& files, std::size_t lines) const {
    if (files.size() <= lines) return FileTable(files, width_, screen_).write();
    FileTable(largest(files, lines - 1), width_, screen_).write();
    write_more(files.size() - (lines - 1), "file");
  }

  void write_moves(const std::vector<Relocation>& moves, std::size_t lines) const {
    const std::size_t shown = moves.size() <= lines ? moves.size() : lines - 1;
    for (std::size_t i = 0; i < shown; ++i) {
      const Frame frame = moves[i].frame;
      if (frame.has_block()) {
        write_line(screen_.style_of(report_, frame),
                   move_line(report_, frame, width_ - 1, screen_));
      } else if (frame.reordering) {
        write_line(
            screen_.palette.frag,
            reordering_line(report_, report_.reordering(*frame.reordering), width_ - 1, screen_));
      }
    }
    if (shown < moves.size())
      write_more(moves.size() - shown, report_.copies.empty() ? "move" : "block");
  }

  void write_replacements(std::size_t lines) const {
    const std::vector<Replacement>& all = report_.replacements;
    const std::size_t shown = all.size() <= lines ? all.size() : lines - 1;
    for (const Replacement& each : std::span(all).first(shown)) {
      const std::string remains =
          each.remaining_count > 0 ? "; " + std::to_string(each.remaining_count) + " left" : "";
      write_line(screen_.palette.frag, replacement_phrase(each, screen_.drawing.arrow) + remains);
    }
    if (shown < all.size()) write_more(all.size() - shown, "replacement");
  }

  const Report& report_;
  const Screen& screen_;
  const std::size_t width_ = std::max<std::size_t>(screen_.options.width, narrowest_screen);
};

}  // namespace

void write_summary(const Report& report, const Commit* commit, const Screen& screen) {
  Summary(report, screen).write(commit);
}

}  // namespace swapdiff
