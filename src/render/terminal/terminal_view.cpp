#include "render/terminal/terminal_view.h"

#include <algorithm>

#include "record/record.h"
#include "render/terminal/passed_text.h"
#include "render/text_between.h"
#include "report/queries.h"
#include "support/parallel.h"
#include "support/pool.h"
#include "wording/definitions.h"
#include "wording/file_phrases.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

constexpr std::size_t fewest_digits = 3;

void put_subject(const Report& report, Frame frame, Style style, TextBox& box) {
  const std::string subject = subject_of(report, frame.block(report));
  if (!subject.empty()) box.put(style, ": " + subject);
}

/// A view that draws into a text of its own.
struct BufferedView {
  BufferedView(const ViewOptions& options, const MakeView& make_view)
      : screen(options, out), view(make_view(screen)) {}

  std::string text;
  Output out{[this](std::string_view more) { text += more; }};
  Screen screen;
  std::unique_ptr<TerminalView> view;
};

/// How many of the files can be held at once, with their drawings.
std::size_t batch_size(std::span<const FileDiff* const> files) {
  constexpr std::size_t most_bytes = std::size_t{8} << 20;
  std::size_t count = 0;
  for (std::size_t bytes = 0; count < files.size(); ++count) {
    bytes += files[count]->old_text.str().size() + files[count]->new_text.str().size();
    if (bytes > most_bytes) break;
  }
  return count;
}

/// In two columns a reordering is its old lines beside its new ones, and only some of them moved.
bool is_reordered(const Report& report, const Row& row, Side side) {
  const std::optional<LineIndex> line = row.cell(side).line;
  if (!row.frame.reordering || !line) return false;
  const FileDiff& file = report.file(report.reordering(*row.frame.reordering).file);
  const ChangedLine* changed = record_of(file).find(side, *line);
  return changed != nullptr && changed->fate == Fate::moved;
}

}  // namespace

void TerminalView::write(const FileDiff& file) {
  file_ = &file;
  links_.clear();
  write_file_header(tally_file(report_, file));
  if (!has_rows(file, row_options_.view)) return;
  digits_ = digits_for(file);
  paint(make_rows(report_, file, row_options_),
        {report_, file, short_paths_, screen_.drawing.arrow});
}

void TerminalView::write_row(const FileDiff& file, const Row& row) {
  if (std::exchange(file_, &file) != &file) digits_ = digits_for(file);
  paint_alone(row, {report_, file, short_paths_, screen_.drawing.arrow});
}

void TerminalView::write_file_header(const FileTally& tally) const {
  const FileDiff& file = *tally.file;
  const std::string_view rule = screen_.drawing.rule;
  const std::string description = file_description(tally, screen_.options.explain);
  std::string title = screen_.paths(file.pair);
  const bool is_apart = !description.empty() &&
                        display_width(title + description) + sizeof "== ()" > screen_.options.width;
  if (!description.empty() && !is_apart) title += " (" + description + ')';
  const std::size_t used = display_width(title) + 4;
  if (used < screen_.options.width) title += ' ' + repeated(rule, screen_.options.width - used);
  const LineIndex first_change =
      file.changes.empty() ? 0 : file.changes.front().new_region.lines.begin;
  screen_.write_line(linked(screen_.palette.meta, location_of(file, Side::new_side, first_change),
                            screen_.options),
                     repeated(rule, 2) + ' ' + title);
  if (is_apart) screen_.write_line(screen_.palette.meta, "   (" + description + ')');
  for (const std::string& notice : file_notices(file)) screen_.write_line({}, "   " + notice);
  for (const std::vector<PhrasePart>& parts : dependency_phrases(file, screen_.drawing.arrow))
    screen_.write_line(screen_.palette.frag, "   " + plain_text(parts));
  if (const std::string phrase = colorizer_.code_page_phrase(file); !phrase.empty())
    screen_.write_line({}, "   " + phrase);
}

std::size_t TerminalView::digits_for(const FileDiff& file) const {
  const auto last_of = [](const Text& text) {
    return text.number(std::max(text.line_count(), 1U) - 1).value;
  };
  std::uint32_t last = std::max(last_of(file.old_text), last_of(file.new_text));
  for (const Change& change : file.changes) {
    if (!is_move(change)) continue;
    const Move& move = report_.move(change.move);
    const Side side = change.kind == ChangeKind::moved_in ? Side::old_side : Side::new_side;
    if (side == Side::new_side && !is_read_where_it_left(report_, move)) continue;
    const LineIndex line = end_on(move, side).region.lines.end - 1;
    last = std::max(last, documents_of(report_, move)[side]->text().number(line).value);
  }
  return std::max(fewest_digits, std::to_string(last).size());
}

Style TerminalView::frame_style(Frame frame) const {
  return screen_.style_of(report_, frame);
}

TerminalView::Pen TerminalView::row_pen(const Row& row, Side side) const {
  const Palette& palette = screen_.palette;
  if (row.has_sign()) return {&palette.changed[side].line};
  if (!row.frame.move && row.kind != RowKind::moved) return {&palette.unchanged};
  return palette.moved ? Pen{&*palette.moved} : Pen{nullptr, frame_style(row.frame)};
}

Gutter TerminalView::frame_gutter(Frame frame) const {
  if (!frame.is_open()) return {};
  const Drawing& drawing = screen_.drawing;
  return {frame_style(frame),
          frame.copy   ? drawing.copy_rail
          : frame.move ? drawing.move_rail
                       : drawing.reordering_rail,
          {},
          " ",
          frame.move ? &report_.file(report_.move(*frame.move).to.file) : nullptr};
}

Gutter TerminalView::row_gutter(const Row& row, Side side) const {
  Gutter gutter = frame_gutter(row.frame);
  if (row.kind == RowKind::moved &&
      (row_options_.columns == Columns::one || is_reordered(report_, row, side)))
    gutter.rail = screen_.drawing.move_rail;
  if (row.kind == RowKind::mechanical) gutter = statement_gutter(row.frame);
  // A change in moved code is the easiest one to miss, and so is a change of place alone.
  const bool is_edit = row.kind == RowKind::changed || row.kind == RowKind::reworded;
  if (is_edit ? row.frame.has_block()
              : row.is_read_for_place() && (row.frame.copy || side == Side::new_side)) {
    gutter.rail = is_edit ? "!" : "?";
    gutter.rail_style = screen_.palette.reversed;
  }
  if (row.kind == RowKind::context || row.kind == RowKind::moved || row.kind == RowKind::mechanical)
    return gutter;
  const bool changed = row.has_sign();
  gutter.sign = !changed ? "~" : side == Side::old_side ? "-" : "+";
  const Palette& palette = screen_.palette;
  gutter.sign_style = !changed                 ? palette.frag
                      : side == Side::old_side ? palette.removed
                                               : palette.added;
  if (row.cell(side).is_error && !palette.whitespace.empty())
    gutter.sign_style = palette.whitespace;
  return gutter;
}

Gutter TerminalView::note_gutter(Frame frame) const {
  Gutter gutter = frame_gutter(frame);
  gutter.sign = "\\";
  gutter.sign_style = screen_.palette.frag;
  return gutter;
}

Gutter TerminalView::statement_gutter(Frame frame) const {
  Gutter gutter = note_gutter(frame);
  gutter.sign = screen_.drawing.mechanical;
  return gutter;
}

Gutter TerminalView::departure_gutter(Frame frame) const {
  return {screen_.palette.departure(frame.move.value()), screen_.drawing.departure, {}, {}};
}

Gutter TerminalView::banner_gutter(Frame frame) const {
  return {frame_style(frame), frame.copy ? screen_.drawing.copy : screen_.drawing.arrival, {}, {}};
}

void TerminalView::write_gutter(const Gutter& gutter) const {
  screen_.write(gutter.rail_style, gutter.rail);
  screen_.write(gutter.sign_style, gutter.sign);
}

std::optional<LineNumber> TerminalView::number_of(Frame frame, Side side,
                                                  std::optional<LineIndex> line) const {
  if (!line) return std::nullopt;
  return text_of_rows(report_, *file_, frame, side).number(*line);
}

void TerminalView::write_numbers(std::string_view numbers, std::optional<LineNumber> new_line,
                                 const Gutter& gutter) const {
  const Style faint = screen_.palette.faint;
  if (screen_.options.link_format.empty() || !new_line || gutter.sign == " ")
    return screen_.write(faint, numbers);
  const FileDiff& file = gutter.file != nullptr ? *gutter.file : *file_;
  screen_.write(linked(faint, {path_of(file.pair), *new_line}, screen_.options), numbers);
}

// Brackets stay with colour on, for readers who cannot tell red from green.
void TerminalView::put_cell(const Row& row, Side side, TextBox& box) const {
  const Palette& palette = screen_.palette;
  const auto put_bracket = [&](Mark mark, bool opens) {
    if (mark == Mark::removed) box.put(palette.removed, opens ? "[-" : "-]");
    if (mark == Mark::added) box.put(palette.added, opens ? "{+" : "+}");
    if (mark == Mark::reordered) box.put(palette.frag, opens ? "{~" : "~}");
  };
  const Pen base = row_pen(row, side);
  Mark open = Mark::none;
  for (const Piece& piece : row.cell(side).pieces) {
    if (piece.mark != open) {
      put_bracket(std::exchange(open, piece.mark), false);
      put_bracket(open, true);
    }
    if (piece.is_error && !palette.whitespace.empty()) {
      box.put_visible(palette.whitespace, piece.text, screen_.drawing);
    } else {
      put_piece(piece, base, side, box);
    }
  }
  put_bracket(open, false);
}

TerminalView::Pen TerminalView::piece_pen(const Piece& piece, Pen base, Side side) const {
  const Palette& palette = screen_.palette;
  const ChangeInks& inks = palette.changed[piece.mark == Mark::removed ? Side::old_side : side];
  if (piece.is_quiet) return {&inks.quiet};
  switch (piece.mark) {
    case Mark::emphasis:
    case Mark::tag:
    case Mark::removed:
    case Mark::added:
      return {&inks.words};
    case Mark::moved:
      return {nullptr,
              side == Side::old_side ? palette.departure(piece.move) : palette.arrival(piece.move)};
    case Mark::rewrapped:
    case Mark::reordered:
      return {nullptr, palette.frag};
    default:
      return base;
  }
}

void TerminalView::put_place(Location location, Style style, TextBox& box) const {
  if (!screen_.options.link_format.empty())
    style = links_.emplace_back(linked(style, location, screen_.options));
  box.put(style, screen_.short_path(short_paths_.of(location.path)) + ':' +
                     std::to_string(location.line.value));
}

void TerminalView::put_piece(const Piece& piece, Pen base, Side side, TextBox& box) const {
  const Palette& palette = screen_.palette;
  const Pen pen = piece_pen(piece, base, side);
  const Style style = pen[SyntaxColor::plain];
  const Frame move{piece.move, std::nullopt};
  switch (piece.mark) {
    case Mark::departure:
      box.put(palette.departure(piece.move), '[' + move_label(piece.move) + " moved to ");
      put_place(location_of(report_, move, Side::new_side), palette.departure(piece.move), box);
      return box.put(palette.departure(piece.move), side == Side::old_side ? ": " : "");
    case Mark::departure_end:
      return box.put(palette.departure(piece.move), "]");
    case Mark::arrival:
      box.put(palette.arrival(piece.move), '{' + move_label(piece.move) + " moved from ");
      put_place(location_of(report_, move, Side::old_side), palette.arrival(piece.move), box);
      return box.put(palette.arrival(piece.move), ": ");
    case Mark::arrival_end:
      return box.put(palette.arrival(piece.move), "}");
    case Mark::cut:
      return box.put(palette.faint, cut_phrase(piece.text, screen_.drawing.ellipsis));
    case Mark::tag:
      box.put(base[SyntaxColor::plain], " ");
      return box.put(style, '<' + std::string(piece.text) + '>');
    default:
      if (piece.is_encoded)
        return box.put(style, encoded_phrase(piece.text, screen_.drawing.ellipsis));
      if (piece.shows_blanks) return box.put_visible(style, piece.text, screen_.drawing);
      return colorizer_.for_each_run(piece.text, [&](std::string_view text, SyntaxColor kind) {
        box.put(pen[kind], text, piece.spells);
      });
  }
}

void TerminalView::put_way(Frame frame, Side side, Style style, TextBox& box) const {
  box.put(style, way_phrase(report_, frame, side) + ' ');
  put_place(location_of(report_, frame, opposite(side)), style, box);
  box.put(style, " (" + size_and_changes(report_, frame) + ')');
}

void TerminalView::put_departure(Frame frame, TextBox& box) const {
  const Style style = screen_.palette.departure(frame.move.value());
  put_way(frame, Side::old_side, style, box);
  put_subject(report_, frame, style, box);
}

void TerminalView::put_banner(Frame frame, TextBox& box) const {
  if (frame.has_block()) {
    put_way(frame, frame.own_side(report_), frame_style(frame), box);
    put_subject(report_, frame, frame_style(frame), box);
  } else if (frame.reordering) {
    box.put(frame_style(frame), reordering_phrase(report_, report_.reordering(*frame.reordering)));
  }
}

void TerminalView::put_fold(std::string_view what, TextBox& box) const {
  box.put(screen_.palette.faint, screen_.drawing.ellipsis);
  box.put(screen_.palette.faint, ' ' + std::string(what));
}

void TerminalView::put_gap(std::string_view heading, TextBox& box) const {
  box.put(screen_.palette.frag, "@@");
  if (heading.empty()) return;
  box.put({}, " ");
  colorizer_.for_each_run(
      heading, [&](std::string_view text, SyntaxColor) { box.put(screen_.palette.func, text); });
}

void write_files(const Report& report, const Screen& screen, const MakeView& make_view) {
  constexpr std::size_t fewest_to_share = 12;
  const std::vector<const FileDiff*> files = files_to_read(report);
  const std::unique_ptr<TerminalView> direct = make_view(screen);
  Pool<std::unique_ptr<BufferedView>> idle;
  TextBetween between(screen.options,
                      [&](std::string_view text) { write_passed_text(text, screen); });
  std::string_view separator;
  const auto start = [&](const FileDiff& file) {
    screen.out << std::exchange(separator, "\n");
    between.write_before(file);
  };
  for (std::span<const FileDiff* const> rest = files; !rest.empty();) {
    std::vector<std::string> texts(
        screen.options.jobs > 1 && files.size() >= fewest_to_share ? batch_size(rest) : 0);
    parallel_for(screen.options.jobs, texts.size(), [&](std::size_t index) {
      std::unique_ptr<BufferedView> own = idle.take();
      if (!own) own = std::make_unique<BufferedView>(screen.options, make_view);
      own->view->write(*rest[index]);
      own->out.flush();
      texts[index] = std::exchange(own->text, {});
      idle.give(std::move(own));
    });
    for (std::size_t index = 0; index < texts.size(); ++index) {
      start(*rest[index]);
      screen.out << texts[index];
    }
    if (texts.empty()) {
      start(*rest.front());
      direct->write(*rest.front());
    }
    rest = rest.subspan(std::max<std::size_t>(texts.size(), 1));
  }
  between.write_rest();
}

void append_number(std::string& numbers, std::optional<LineNumber> line, std::size_t digits) {
  numbers.append(digits, ' ');
  if (!line) return;
  auto digit = numbers.rbegin();
  for (std::uint32_t rest = line->value; rest > 0 && digit != numbers.rend(); rest /= 10) {
    *digit++ = static_cast<char>('0' + rest % 10);
  }
}

}  // namespace swapdiff
