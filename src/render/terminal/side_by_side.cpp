#include "render/terminal/side_by_side.h"

#include <algorithm>

namespace swapdiff {
namespace {

/// Half a screen is too narrow for stops of eight.
constexpr std::size_t half_tab_width = 4;
/// The gutter, and a space on each side of it.
constexpr std::size_t signs_width = 4;
constexpr std::size_t narrowest_text = 2;

/// Each half of a line is a number, the gutter and the text. A divider stands between them.
class SideBySideView final : public TerminalView {
 public:
  using TerminalView::TerminalView;

  void row(const Row& row) override {
    start();
    const bool both = shows_old_side(report(), row);
    if (both) fill(row, Side::old_side);
    if (shows_new_side(report(), row.frame)) fill(row, Side::new_side);
    if (both || row.new_cell.line) write_halves();
  }

  void gap(std::string_view heading) override {
    left_.box.start(2 * (text_column() + text_width()) + 1);
    put_gap(heading, left_.box);
    left_.box.finish();
    screen().out << left_.box.line(0).text << '\n';
  }

  void note(Frame frame, Side side, std::string_view text) override {
    write_label(side, {}, note_gutter(frame),
                [&](TextBox& box) { box.put(screen().palette.frag, text); });
  }

  void departure(Frame frame, LineIndex line) override {
    write_label(Side::old_side, number_of(frame, Side::old_side, line), departure_gutter(frame),
                [&](TextBox& box) { put_departure(frame, box); });
  }

  void banner(Frame frame) override {
    write_label(shows_old_side(report(), frame) ? Side::old_side : Side::new_side, {},
                banner_gutter(frame), [&](TextBox& box) { put_banner(frame, box); });
  }

  void statement(Frame frame, std::string_view text) override {
    write_label(Side::old_side, {}, statement_gutter(frame),
                [&](TextBox& box) { box.put(screen().palette.frag, text); });
  }

  void fold(Frame frame, std::string_view what) override {
    if (!frame.is_open()) {
      return write_label(Side::old_side, {}, statement_gutter(frame),
                         [&](TextBox& box) { put_fold(what, box); });
    }
    start();
    if (shows_old_side(report(), frame)) left_.gutter = frame_gutter(frame);
    Half& own = shows_new_side(report(), frame) ? right_ : left_;
    own.gutter = frame_gutter(frame);
    put_fold(what, own.box);
    write_halves();
  }

 private:
  struct Half {
    TextBox box;
    std::optional<LineNumber> line{};
    Gutter gutter{};
  };

  [[nodiscard]] std::size_t text_column() const { return digits() + signs_width; }
  [[nodiscard]] std::size_t text_width() const {
    const std::size_t half = (std::max(screen().options.width, 1U) - 1) / 2;
    return std::max(half, text_column() + narrowest_text) - text_column();
  }
  [[nodiscard]] Half& half_of(Side side) { return side == Side::old_side ? left_ : right_; }

  void start() {
    for (Half* half : {&left_, &right_}) {
      half->box.start(text_width());
      half->line.reset();
      half->gutter = {};
    }
  }

  void fill(const Row& row, Side side) {
    Half& half = half_of(side);
    half.line = number_of(row.frame, side, row.cell(side).line);
    half.gutter = row.cell(side).is_absent() ? frame_gutter(row.frame) : row_gutter(row, side);
    put_cell(row, side, half.box);
  }

  // A label that does not fit the left half runs on into the right one.
  template <class Put>
  void write_label(Side side, std::optional<LineNumber> line, const Gutter& gutter, Put put) {
    start();
    Half& half = half_of(side);
    half.line = line;
    half.gutter = gutter;
    if (gutter.rail == screen().drawing.arrival) right_.gutter = gutter;
    put(half.box);
    if (side == Side::new_side || half.box.line_count() == 0) return write_halves();

    const std::size_t width = text_column() + 2 * text_width() + 1;
    half.box.start(width);
    put(half.box);
    half.box.finish();
    for (std::size_t i = 0; i < half.box.line_count(); ++i) {
      write_half(half, i);
      screen().out << '\n';
    }
  }

  void write_halves() {
    left_.box.finish();
    right_.box.finish();
    for (std::size_t i = 0; i < std::max(left_.box.line_count(), right_.box.line_count()); ++i) {
      write_half(left_, i);
      screen().pad(text_width() - std::min(text_width(), left_.box.line(i).width));
      screen().write(screen().palette.faint, screen().drawing.divider);
      if (right_.line || right_.gutter.rail != " " || !right_.box.line(i).text.empty()) {
        write_half(right_, i);
      }
      screen().out << '\n';
    }
  }

  [[nodiscard]] Gutter wrapped_gutter(const Half& half, std::size_t index) const {
    const bool is_label = half.gutter.sign.empty();
    if (is_label) return {};
    if (index >= half.box.line_count()) return {half.gutter.rail_style, half.gutter.rail, {}, " "};
    return {half.gutter.rail_style, half.gutter.rail, screen().palette.faint,
            screen().drawing.wrapped};
  }

  void write_half(const Half& half, std::size_t index) {
    const std::optional<LineNumber> line = index == 0 ? half.line : std::nullopt;
    numbers_.clear();
    append_number(numbers_, line, digits());
    if (line) {
      write_numbers(numbers_, &half == &right_ ? line : std::nullopt, half.gutter);
    } else {
      screen().out << numbers_;
    }
    screen().out << ' ';
    if (index == 0) {
      write_gutter(half.gutter);
    } else {
      write_gutter(wrapped_gutter(half, index));
    }
    screen().out << ' ' << half.box.line(index).text;
  }

  Half left_{{screen().palette, tab_width()}};
  Half right_{{screen().palette, tab_width()}};
  std::string numbers_;
};

}  // namespace

std::unique_ptr<TerminalView> make_side_by_side_view(const Report& report, const Screen& screen) {
  return std::make_unique<SideBySideView>(report, screen,
                                          RowOptions(screen.options, Columns::two, half_tab_width));
}

void write_side_by_side(const Report& report, const Screen& screen) {
  write_files(report, screen,
              [&](const Screen& own) { return make_side_by_side_view(report, own); });
}

}  // namespace swapdiff
