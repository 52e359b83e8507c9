#include "render/terminal/passed_text.h"

#include <algorithm>

#include "document/characters.h"
#include "render/colorizer.h"
#include "report/queries.h"
#include "rows/row_context.h"
#include "support/color_codes.h"
#include "support/fields.h"
#include "wording/escape.h"

namespace swapdiff {
namespace {

void write_safely(std::string_view line, Style fallback, const Screen& screen) {
  if (line.find('\x1b') == std::string_view::npos)
    return screen.write(fallback, printable(line, Tabs::keep));
  bool is_colored = false;
  while (!line.empty()) {
    const std::size_t code = color_code_size(line);
    const std::string_view piece = line.substr(0, code > 0 ? code : line.find('\x1b', 1));
    line.remove_prefix(piece.size());
    if (code == 0) {
      screen.out << printable(piece, Tabs::keep);
    } else if (screen.options.color) {
      screen.out << piece;
      is_colored = piece != reset_style;
    }
  }
  if (is_colored) screen.out << reset_style;
}

/// `line` has its line end, if there is one.
void write_passed_line(std::string_view line, Style fallback, const Screen& screen) {
  if (!screen.options.to_terminal &&
      (fallback.empty() || line.find('\x1b') != std::string_view::npos)) {
    screen.out << line;
    return;
  }
  const bool is_ended = take_suffix(line, "\r\n") || take_suffix(line, "\n");
  write_safely(line, fallback, screen);
  if (is_ended) screen.out << '\n';
}

const Change* change_at(const std::vector<Change>& changes, Side side, LineIndex line) {
  const auto found = std::ranges::partition_point(
      changes, [&](const Change& change) { return region_of(change, side).lines.end <= line; });
  return found != changes.end() && region_of(*found, side).lines.contains(line) ? &*found : nullptr;
}

bool has_only_crlf(const FileDiff& file) {
  const auto starts_so = [](const Text& text) {
    return text.line_count() == 0 || text.line(0).ends_with('\r');
  };
  return starts_so(file.old_text) && starts_so(file.new_text);
}

class Recolorer {
 public:
  Recolorer(const Report& report, const Screen& screen) : report_(report), screen_(screen) {}

  void write(const PatchLine& line) {
    const FileDiff& file = report_.files[line.file];
    const Side side = line.role == LineRole::removed ? Side::old_side : Side::new_side;
    const Text& text = side == Side::old_side ? file.old_text : file.new_text;
    const LineIndex index = text.index_of({line.line + 1});
    ByteSpan rest = {text.line_start(index), text_end(text, index)};
    const bool is_context = line.role == LineRole::context;
    if (text.str(rest).ends_with('\r') && (is_context || has_only_crlf(file))) --rest.end;
    const Palette& palette = screen_.palette;
    if (is_context) {
      screen_.out << ' ';
      put(palette.unchanged, text.str(rest));
      return;
    }
    const std::optional<MoveId> move = move_holding(file, side, index);
    const bool is_old = side == Side::old_side;
    Ink of_move;
    if (move)
      of_move.styles.fill(std::string(is_old ? palette.departure(*move) : palette.arrival(*move)));
    const Ink& plain = move ? of_move : palette.changed[side].line;
    const SpaceErrors& errors = errors_.try_emplace(line.file, file, screen_.options).first->second;
    const Style sign = !is_old && errors.is_blank_at_end(index) ? Style(palette.whitespace)
                       : move                                   ? plain.plain()
                              : Style(is_old ? palette.removed : palette.added);
    screen_.write(sign, is_old ? "-" : "+");
    const std::vector<ByteSpan>& highlights = is_old ? file.old_highlights : file.new_highlights;
    const auto put_until = [&](ByteOffset end) {
      for (auto words = std::ranges::upper_bound(highlights, rest.begin, {}, &ByteSpan::end);
           words != highlights.end() && words->begin < end; ++words) {
        const ByteSpan marked = {std::max(words->begin, rest.begin), std::min(words->end, end)};
        put(plain, text.str({rest.begin, marked.begin}));
        put(palette.changed[side].words, text.str(marked));
        rest.begin = marked.end;
      }
      put(plain, text.str({std::exchange(rest.begin, end), end}));
    };
    for (const ByteSpan error : is_old ? std::vector<ByteSpan>() : errors.in_line(index)) {
      put_until(error.begin);
      screen_.write(palette.whitespace, printable(text.str(error), Tabs::keep));
      rest.begin = error.end;
    }
    put_until(rest.end);
  }

 private:
  void put(const Ink& ink, std::string_view text) {
    colorizer_.for_each_run(text, [&](std::string_view run, SyntaxColor kind) {
      screen_.write(ink[kind], printable(run, Tabs::keep));
    });
  }

  /// Not where the line was edited on the way.
  [[nodiscard]] std::optional<MoveId> move_holding(const FileDiff& file, Side side,
                                                   LineIndex line) const {
    const Change* change = change_at(file.changes, side, line);
    if (change == nullptr || !is_move(*change)) return std::nullopt;
    const Change* edit = change_at(report_.move(change->move).edits, side, line);
    return edit == nullptr || edit->kind == ChangeKind::indentation ? std::optional(change->move)
                                                                    : std::nullopt;
  }

  const Report& report_;
  const Screen& screen_;
  std::map<std::uint32_t, SpaceErrors> errors_;  // By file.
  Colorizer colorizer_{report_, screen_.options, screen_.palette.has_syntax};
};

}  // namespace

void write_passed_text(std::string_view text, const Screen& screen) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    write_passed_line(line, line.starts_with("commit ") ? screen.palette.commit : Style(), screen);
    text.remove_prefix(line.size());
  }
}

void write_recolored(const PatchPart& part, const Report& report, const Screen& screen) {
  Recolorer recolorer(report, screen);
  std::size_t begin = 0;
  for (const PatchLine& line : part.lines) {
    const std::string_view input = std::string_view(part.input).substr(begin, line.end - begin);
    begin = line.end;
    const bool is_of_file = line.role == LineRole::context || line.role == LineRole::removed ||
                            line.role == LineRole::added;
    if (is_of_file && is_text(report.files[line.file])) {
      write_safely(input.substr(0, line.graph_size), {}, screen);
      recolorer.write(line);
      screen.out << '\n';
    } else {
      const Palette& palette = screen.palette;
      write_passed_line(input,
                        line.role == LineRole::file_header   ? palette.meta
                        : line.role == LineRole::hunk_header ? palette.frag
                                                             : Style(),
                        screen);
    }
  }
}

}  // namespace swapdiff
