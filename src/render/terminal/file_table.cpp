#include "render/terminal/file_table.h"

#include <algorithm>
#include <array>

#include "report/queries.h"
#include "support/fields.h"
#include "wording/file_phrases.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

constexpr std::size_t widest_bar = 40;
constexpr std::size_t narrowest_bar = 8;

/// A line for each file: its name, counts, a bar, and remarks.
class FileTable {
 public:
  FileTable(std::span<const FileTally> files, std::size_t width, const ShortPaths& short_paths,
            const Screen& screen)
      : files_(files), width_(width), short_paths_(short_paths), screen_(screen) {
    std::size_t remarks = 0;
    std::size_t whole_paths = 0;
    for (const FileTally& each : files) {
      const Tally& tally = each.tally;
      whole_paths = std::max(whole_paths, display_width(screen.paths(each.file->pair)));
      name_ = std::max(name_, display_width(short_name(each.file->pair)));
      blocks_ = std::max(blocks_, blocks_phrase(tally).size());
      inserted_ = std::max(inserted_, std::to_string(each.file->numstat.inserted).size() + 1);
      deleted_ = std::max(deleted_, std::to_string(each.file->numstat.deleted).size() + 1);
      to_read_ = std::max(to_read_, to_read_phrase(tally).size());
      largest_ = std::max(largest_, tally.total());
      if (tally.changed + tally.total() > 0)
        remarks = std::max(remarks, file_remarks(each).size() +
                                        (has_two_paths(each.file->pair) ? sizeof "renamed" : 1));
    }
    // The names come first: before the blocks, and then before most of the bar.
    shows_whole_paths_ = whole_paths <= width * 2 / 5 || screen.options.whole_lines;
    if (shows_whole_paths_) name_ = whole_paths;
    if (name_ + counts_width() + narrowest_bar > width) blocks_ = 0;
    const std::size_t rest = width - std::min(width, counts_width());
    name_ = std::min(name_, rest - std::min(rest, narrowest_bar));
    bar_ = std::min(
        widest_bar,
        rest - name_ - std::min(remarks, rest - name_ - std::min(rest - name_, narrowest_bar / 2)));
  }

  void write(const std::function<void(std::size_t)>& write_below) const {
    for (std::size_t index = 0; index < files_.size(); ++index) {
      write_line(files_[index]);
      write_below(index);
    }
  }

 private:
  [[nodiscard]] std::string short_name(const FilePair& pair) const {
    return screen_.short_path(short_paths_.of(path_of(pair)));
  }

  [[nodiscard]] std::string fitting_name(const FilePair& pair) const {
    if (screen_.options.whole_lines ||
        (shows_whole_paths_ && display_width(screen_.paths(pair)) <= name_))
      return screen_.paths(pair);
    const std::string name = short_name(pair);
    const std::string before = screen_.short_path(short_paths_.of(old_path_of(pair)));
    const std::string both = before + ' ' + std::string(screen_.drawing.arrow) + ' ' + name;
    return before != name && display_width(both) <= name_ ? both : cut_path(name, name_, screen_);
  }

  [[nodiscard]] std::size_t counts_width() const {
    return (blocks_ > 0 ? blocks_ + 1 : 0) + inserted_ + deleted_ + to_read_ + 8;
  }

  void write_count(Style style, char sign, std::uint64_t count, std::size_t width) const {
    const std::string text = sign + std::to_string(count);
    screen_.pad(width + 1 - text.size());
    screen_.write(count > 0 ? style : screen_.palette.faint, text);
  }

  void write_line(const FileTally& each) const {
    const FileDiff& file = *each.file;
    const Tally& tally = each.tally;
    const std::string name = fitting_name(file.pair);
    screen_.out << ' ';
    screen_.write(linked({}, {path_of(file.pair), {}}, screen_.options), name);
    screen_.pad(name_ + 1 - std::min(name_, display_width(name)));
    screen_.out << '|';
    std::size_t room = width_ - std::min(width_, name_ + 3);
    std::string remarks = file_remarks(each);
    if (file.pair.status == FileStatus::renamed &&
        name.find(screen_.drawing.arrow) == std::string::npos)
      remarks = remarks.empty() ? "renamed" : "renamed, " + remarks;
    if (tally.changed + tally.total() > 0) {
      if (blocks_ > 0) {
        const std::string blocks = blocks_phrase(tally);
        screen_.out << ' ' << blocks;
        screen_.pad(blocks_ - blocks.size());
      }
      write_count(screen_.palette.added, '+', file.numstat.inserted, inserted_);
      write_count(screen_.palette.removed, '-', file.numstat.deleted, deleted_);
      const std::string to_read = to_read_phrase(tally);
      screen_.out << ',';
      screen_.pad(to_read_ + 1 - to_read.size());
      screen_.out << to_read << ' ';
      room -= std::min(room, counts_width() - 3 + write_bar(tally));
    } else if (remarks.empty()) {
      remarks = has_two_paths(file.pair) ? "renamed" : "";
    }
    remarks = cut_at_end(remarks, room - std::min<std::size_t>(room, 1), screen_);
    if (!remarks.empty()) screen_.write(screen_.palette.faint, ' ' + remarks);
    screen_.out << '\n';
  }

  [[nodiscard]] std::size_t write_bar(const Tally& tally) const {
    const Palette& palette = screen_.palette;
    const std::array counts{tally.known(), tally.places, tally.inserted, tally.deleted,
                            tally.respaced};
    const std::array<Style, 5> styles{palette.arrival({}), palette.frag, palette.added,
                                      palette.removed, palette.frag};
    constexpr std::string_view marks = "=?+-~";
    // Each part that is there at all gets a mark.
    const std::size_t spare = bar_ - std::min<std::size_t>(bar_, tally.places > 0 ? 5 : 4);
    std::size_t used = 0;
    for (std::size_t i = 0; i < counts.size() && used < bar_; ++i) {
      if (counts[i] == 0) continue;
      const std::size_t length = largest_ <= bar_ ? counts[i] : 1 + counts[i] * spare / largest_;
      screen_.write(styles[i], std::string(length, marks[i]));
      used += length;
    }
    return used;
  }

  std::span<const FileTally> files_;
  const std::size_t width_;
  const ShortPaths& short_paths_;
  const Screen& screen_;
  bool shows_whole_paths_ = false;
  std::uint64_t largest_ = 0;
  // The widths of the columns.
  std::size_t name_ = 0;
  std::size_t blocks_ = 0;
  std::size_t inserted_ = 0;
  std::size_t deleted_ = 0;
  std::size_t to_read_ = 0;
  std::size_t bar_ = 0;
};

}  // namespace

void write_file_table(std::span<const FileTally> files, std::size_t width,
                      const ShortPaths& short_paths, const Screen& screen,
                      const std::function<void(std::size_t)>& write_below) {
  FileTable(files, width, short_paths, screen).write(write_below);
}

std::string cut_at_end(std::string text, std::size_t width, const Screen& screen) {
  if (screen.options.whole_lines || display_width(text) <= width) return text;
  const std::size_t mark = display_width(screen.drawing.ellipsis);
  if (width < mark) return {};
  return std::string(fitting_prefix(text, width - mark)) + std::string(screen.drawing.ellipsis);
}

std::string cut_path(const std::string& path, std::size_t width, const Screen& screen) {
  if (screen.options.whole_lines || display_width(path) <= width) return path;
  const std::string_view name = file_name(path);
  const std::string mark(screen.drawing.ellipsis);
  if (display_width(name) <= width) return std::string(name);
  return mark + std::string(path_ending(name, width - std::min(width, display_width(mark))));
}

}  // namespace swapdiff
