#include "render/terminal/summary.h"

#include <algorithm>

#include "render/terminal/definition_lines.h"
#include "render/terminal/file_table.h"
#include "render/terminal/interdiff_lead.h"
#include "report/queries.h"
#include "support/fields.h"
#include "wording/definitions.h"
#include "wording/escape.h"
#include "wording/glyph.h"
#include "wording/mechanical.h"
#include "wording/phrases.h"
#include "wording/totals.h"

namespace swapdiff {
namespace {

constexpr std::size_t narrowest_screen = 40;
constexpr std::size_t any_number = std::numeric_limits<std::uint32_t>::max();
/// Two blank lines, the verdict, and the prompt that follows.
constexpr std::size_t fixed_lines = 4;

class Summary {
 public:
  Summary(const Report& report, const Screen& screen) : report_(report), screen_(screen) {}

  void write(const Commit* commit) const {
    if (commit != nullptr) write_subject(*commit);
    const std::size_t lead_lines =
        write_interdiff_lead(report_, screen_.options.height / 4, screen_);
    const std::vector<FileTally> files = by_reading(tally_files(report_));
    if (files.empty()) return write_remarks(screen_);
    const std::vector<Relocation> moves = unexplained_relocations(report_);
    // Of one file with nothing to spare, its own line says all.
    const bool is_plain = files.size() == 1 &&
                          files.front().tally.known() + files.front().tally.respaced == 0 &&
                          !report_.definitions.empty();
    const Entry totals = is_plain ? Entry() : wrapped(totals_phrase(files, Legend::bar_marks));
    const std::size_t taken = fixed_lines + lead_lines + totals.size() +
                              screen_.options.remarks.size() + warning_lines(screen_).size() +
                              (commit != nullptr ? 2 : 0);
    const bool cuts_nothing = screen_.options.whole_lines;
    const std::size_t room = cuts_nothing
                                 ? any_number
                                 : std::max<std::size_t>(screen_.options.height, taken + 4) - taken;
    const std::size_t most_moves = cuts_nothing ? any_number : 10;
    std::vector<Entry> entries;
    std::size_t move_lines = moves.size();
    for (const Relocation& move : std::span(moves).first(std::min(moves.size(), most_moves))) {
      move_lines += entries.emplace_back(entry_of(move.frame)).size() - 1;
    }
    const std::size_t wanted = move_lines + report_.replacements.size();
    const std::size_t fewest_lines = moves.empty() ? 2 : report_.replacements.empty() ? 3 : 5;
    const std::size_t list_lines =
        std::min({wanted, most_moves + 2,
                  std::max({fewest_lines, room / 3,
                            room - std::min(room, files.size() + report_.definitions.size())})});
    const std::size_t replacement_lines =
        std::min(report_.replacements.size(),
                 std::max(list_lines / 2, list_lines - std::min(list_lines, move_lines)));
    write_files(files, std::max<std::size_t>(room - std::min(room, list_lines), 2));
    if (wanted > 0) screen_.out << '\n';
    write_moves(entries, moves.size(), list_lines - replacement_lines);
    write_replacements(replacement_lines);
    if (wanted > 0) screen_.out << '\n';
    for (const std::string& line : totals) write_line({}, line);
    if (!is_plain)
      write_line(screen_.palette.meta, verdict_phrase(report_, files, screen_.options));
    write_remarks(screen_);
    if (commit != nullptr) screen_.out << '\n';
  }

 private:
  /// One line or several, each of printable text with its styles.
  using Entry = std::vector<std::string>;

  [[nodiscard]] static std::string styled(Style style, const std::string& text) {
    return std::string(style) + text + std::string(end_of(style));
  }

  /// The files of the first rank and their definitions come first, and leave a third of the lines
  /// to any others. Among those, the files get half of the lines or more.
  void write_files(std::span<const FileTally> files, std::size_t lines) const {
    std::vector<DefinitionLines> definitions;
    std::size_t leading = 0;
    std::size_t fewest = 0;
    for (const FileTally& file : files.first(std::min(files.size(), lines))) {
      definitions.emplace_back(report_, *file.file, width_, short_paths_, screen_);
      const bool leads = rank_of(file.role) == rank_of(files.front().role);
      leading += leads ? 1 : 0;
      fewest += leads ? definitions.back().wanted() : definitions.back().fewest();
    }
    const std::size_t for_definitions =
        std::min(fewest, leading < lines / 3 ? lines * 2 / 3 - leading : lines / 2);
    const std::size_t for_files = std::max<std::size_t>(lines - for_definitions, 2);
    const std::size_t shown = files.size() <= for_files ? files.size() : for_files - 1;
    std::size_t spare = lines - std::min(files.size(), for_files);
    std::vector<std::size_t> granted(shown);
    const auto grant = [&](std::size_t (DefinitionLines::*need)() const, std::size_t count) {
      for (std::size_t index = 0; index < std::min(count, shown) && spare > 0; ++index) {
        const std::size_t wanted = (definitions[index].*need)();
        const std::size_t more = std::min(wanted - std::min(wanted, granted[index]), spare);
        granted[index] += more;
        spare -= more;
      }
    };
    for (const std::size_t count : {leading, shown}) {
      grant(&DefinitionLines::fewest, count);
      grant(&DefinitionLines::wanted, count);
    }
    write_file_table(files.first(shown), width_, short_paths_, screen_,
                     [&](std::size_t index) { definitions[index].write(granted[index]); });
    if (shown < files.size()) write_more(more_files_phrase(files.subspan(shown)));
  }

  /// A list in ASCII, broken after its commas.
  [[nodiscard]] Entry wrapped(std::string list) const {
    Entry lines;
    for (std::size_t comma = 0;
         list.size() >= width_ && (comma = list.rfind(',', width_ - 2)) != std::string::npos;) {
      lines.push_back(list.substr(0, comma + 1));
      list.replace(0, comma + 1, " ");
    }
    lines.push_back(list);
    return lines;
  }

  [[nodiscard]] std::string place(Location location) const {
    return screen_.short_path(short_paths_.of(location.path)) + ':' +
           std::to_string(location.line.value);
  }

  [[nodiscard]] std::string styled_place(Style style, const std::string& text,
                                         Location location) const {
    return styled(linked(style, location, screen_.options), text);
  }

  [[nodiscard]] Entry entry_of(const Reordering& reordering) const {
    const Style style = screen_.palette.frag;
    const std::string tail = ": " + reordering_phrase(report_, reordering);
    const Location at = location_of(report_, reordering);
    const std::string name =
        cut_path(place(at), width_ - 1 - std::min(width_ / 2, tail.size()), screen_);
    return {styled_place(style, name, at) +
            styled(style, cut_at_end(tail, width_ - 1 - display_width(name), screen_))};
  }

  // "parse_args: cli.c:40 → args.c:12, 31 lines, 1 edited". Rather than cut a name, it takes a
  // second line for the places, or a third.
  [[nodiscard]] Entry entry_of(Frame frame) const {
    if (frame.reordering) return entry_of(report_.reordering(*frame.reordering));
    const Move& move = frame.block(report_);
    const Style style = screen_.style_of(report_, frame);
    std::string size = counted(frame.line_count(report_), "line");
    if (frame.copy)
      size += frame.own_side(report_) == Side::new_side ? " copied" : " deleted as a duplicate";
    if (const std::string changes = block_changes(report_, frame); !changes.empty())
      size += ", " + changes;
    std::string name = subject_of(report_, move);
    if (!name.empty()) name += name.ends_with(':') ? " " : ": ";
    const Sides<Location> at = {location_of(report_, frame, Side::old_side),
                                location_of(report_, frame, Side::new_side)};
    const std::string arrow = ' ' + std::string(screen_.drawing.arrow) + ' ';
    const std::size_t indented = width_ - 1 - display_width(arrow);
    const std::string from = cut_path(place(at.old_side), indented, screen_);
    std::string to = cut_path(place(at.new_side), indented, screen_);
    const auto fits = [&](const std::string& text) { return display_width(text) < width_; };
    const auto fits_one_line = [&] { return fits(name + from + arrow + to + ", " + size); };
    if (!fits_one_line() && move.from.file == move.to.file &&
        file_name(at.old_side.path) == file_name(at.new_side.path)) {
      to = std::to_string(at.new_side.line.value);
    }
    const std::string start = styled_place(style, from, at.old_side);
    const std::string end = styled(style, arrow) + styled_place(style, to, at.new_side);
    if (fits_one_line()) return {styled(style, name) + start + end + styled(style, ", " + size)};
    const std::string title = styled(style, cut_at_end(name + size, width_ - 1, screen_));
    const std::string indent(display_width(arrow), ' ');
    if (fits(indent + from + arrow + to)) return {title, indent + start + end};
    return {title, indent + start, end};
  }

  void write_line(Style style, const std::string& safe_text) const {
    screen_.out << ' ';
    screen_.write(style, cut_at_end(safe_text, width_ - 1, screen_));
    screen_.out << '\n';
  }

  void write_more(const std::string& rest) const {
    write_line(screen_.palette.faint, std::string(screen_.drawing.ellipsis) + " and " + rest);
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

  void write_moves(const std::vector<Entry>& entries, std::size_t count, std::size_t lines) const {
    std::size_t shown = 0;
    for (const Entry& entry : entries) {
      if (entry.size() + (shown + 1 < count ? 1 : 0) > lines) break;
      for (const std::string& line : entry) screen_.out << ' ' << line << '\n';
      lines -= entry.size();
      ++shown;
    }
    if (shown < count)
      write_more(counted(count - shown, report_.copies.empty() ? "more move" : "more block"));
  }

  void write_replacements(std::size_t lines) const {
    const std::vector<Replacement>& all = report_.replacements;
    const std::size_t shown = all.size() <= lines ? all.size() : lines - 1;
    for (const Replacement& each : std::span(all).first(shown)) {
      const std::string wording = wording_phrase(each, screen_.drawing.arrow);
      std::string counts = replacement_phrase(each, screen_.drawing.arrow).substr(wording.size());
      const std::string functions = ", in " + joined(functions_touched(report_, each));
      if (!functions.ends_with(' ') &&
          (screen_.options.whole_lines ||
           display_width(wording) + display_width(counts + functions) < width_))
        counts += functions;
      write_line(
          screen_.palette.frag,
          cut_at_end(wording, width_ - 1 - std::min(width_ / 2, counts.size()), screen_) + counts);
    }
    if (shown < all.size()) write_more(counted(all.size() - shown, "more replacement"));
  }

  const Report& report_;
  const Screen& screen_;
  const ShortPaths short_paths_{report_, screen_.drawing.ellipsis};
  const std::size_t width_ = std::max<std::size_t>(screen_.options.width, narrowest_screen);
};

}  // namespace

void write_summary(const Report& report, const Commit* commit, const Screen& screen) {
  Summary(report, screen).write(commit);
}

}  // namespace swapdiff
