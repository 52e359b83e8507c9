#include "render/plain/hunks.h"

#include <algorithm>

#include "rows/context_size.h"
#include "wording/escape.h"

namespace swapdiff {
namespace {

bool is_ignored(const Change& change) {
  return change.kind == ChangeKind::ignored;
}

std::uint64_t distance_between(const Change& first, const Change& second) {
  return second.old_region.lines.begin - first.old_region.lines.end;
}

std::string range_of(const Text& text, LineSpan lines) {
  const std::uint32_t number = text.number(lines.begin).value;
  // An empty range names the line before it.
  if (lines.empty()) return std::to_string(number - 1) + ",0";
  const std::string first = std::to_string(number);
  return lines.size() == 1 ? first : first + ',' + std::to_string(lines.size());
}

class HunkWriter {
 public:
  HunkWriter(const FileDiff& file, const Screen& screen)
      : old_text_(file.old_text),
        new_text_(file.new_text),
        screen_(screen),
        headings_(file, Side::old_side, screen.options.heading_patterns,
                  Headings::Fallback::as_git),
        context_(file, Side::old_side, screen.options, headings_) {}

  void write(const KnownPart& part, std::span<const Change> changes) {
    bounds_ = {part.regions.old_side.lines, part.regions.new_side.lines};
    headings_.enter(part);
    while (!changes.empty()) {
      const std::span<const Change> hunk = take_hunk(changes);
      if (!hunk.empty()) write(hunk);
    }
  }

 private:
  [[nodiscard]] std::uint32_t context_before(const Change& change) {
    return std::max(context_.least(), context_.whole_above(change.old_region.lines.begin));
  }

  [[nodiscard]] std::uint32_t context_after(const Change& change) {
    return std::max(context_.least(), context_.whole_below(change.old_region.lines.end));
  }

  // Takes the changes of the next hunk off the front. An ignored change is shown only where it lies
  // within the context of one that is not.
  std::span<const Change> take_hunk(std::span<const Change>& changes) {
    std::size_t begin = std::ranges::find_if_not(changes, is_ignored) - changes.begin();
    if (begin == changes.size()) return changes = {};
    std::size_t end = begin + 1;
    while (begin > 0 &&
           distance_between(changes[begin - 1], changes[begin]) < context_before(changes[begin]))
      --begin;
    for (std::size_t next = end; next < changes.size(); ++next) {
      const std::uint64_t distance = distance_between(changes[end - 1], changes[next]);
      const std::uint64_t after = context_after(changes[end - 1]);
      if (distance > after + context_before(changes[next])) break;
      if (!is_ignored(changes[next]) || (next == end && distance < after)) end = next + 1;
    }
    return std::exchange(changes, changes.subspan(end)).subspan(begin, end - begin);
  }

  void write(std::span<const Change> hunk) {
    const LineSpan old_core{hunk.front().old_region.lines.begin, hunk.back().old_region.lines.end};
    const LineSpan new_core{hunk.front().new_region.lines.begin, hunk.back().new_region.lines.end};
    const std::uint32_t before =
        std::min({context_before(hunk.front()), old_core.begin - bounds_.old_side.begin,
                  new_core.begin - bounds_.new_side.begin});
    const std::uint32_t after =
        std::min({context_after(hunk.back()), bounds_.old_side.end - old_core.end,
                  bounds_.new_side.end - new_core.end});
    write_header({old_core.begin - before, old_core.end + after},
                 {new_core.begin - before, new_core.end + after});

    const Palette& palette = screen_.palette;
    LineIndex next = new_core.begin - before;
    for (const Change& change : hunk) {
      write_lines(' ', palette.context, new_text_, {next, change.new_region.lines.begin});
      write_lines('-', palette.removed, old_text_, change.old_region.lines);
      write_lines('+', palette.added, new_text_, change.new_region.lines);
      next = change.new_region.lines.end;
    }
    write_lines(' ', palette.context, new_text_, {next, next + after});
  }

  void write_header(LineSpan old_lines, LineSpan new_lines) {
    screen_.write(screen_.palette.frag, "@@ -" + range_of(old_text_, old_lines) + " +" +
                                            range_of(new_text_, new_lines) + " @@");
    if (const std::string_view heading = headings_.above(old_lines.begin); !heading.empty()) {
      screen_.out << ' ';
      write_patch_text(screen_, screen_.palette.func, heading);
    }
    screen_.out << '\n';
  }

  void write_lines(char sign, Style style, const Text& text, LineSpan lines) {
    for (LineIndex line = lines.begin; line < lines.end; ++line) {
      screen_.out << style << sign;
      write_patch_text(screen_, {}, text.line(line));
      screen_.out << (style.empty() ? "" : reset_style) << '\n';
      if (line + 1 == text.line_count() && text.line_end(line).empty()) {
        screen_.out << "\\ No newline at end of file\n";
      }
    }
  }

  const Text& old_text_;
  const Text& new_text_;
  const Screen& screen_;
  Headings headings_;
  ContextSize context_;
  Sides<LineSpan> bounds_;
};

}  // namespace

void write_patch_text(const Screen& screen, Style style, std::string_view text) {
  if (screen.options.to_terminal) {
    screen.write(style, printable(text, Tabs::keep));
  } else {
    screen.write(style, text);
  }
}

void write_hunks(const FileDiff& file, const Screen& screen) {
  HunkWriter writer(file, screen);
  std::span<const Change> changes = file.changes;
  for (const KnownPart& part : known_parts(file)) writer.write(part, part.take(changes));
}

}  // namespace swapdiff
