#include "render/terminal/unified.h"

namespace swapdiff {
namespace {

constexpr std::size_t unified_tab_width = 8;
/// With a space on each side.
constexpr std::size_t gutter_width = 4;

/// Each line is the old number, the new number, the gutter and the text.
class UnifiedView final : public TerminalView {
 public:
  using TerminalView::TerminalView;

  void row(const Row& row) override {
    const bool deleted = row.has_sign() && row.old_cell.line;
    const Side side = deleted ? Side::old_side : Side::new_side;
    put_cell(row, side, started_box());
    write_line(number_of(row.frame, Side::old_side, row.old_cell.line),
               number_of(row.frame, Side::new_side, row.new_cell.line), row_gutter(row, side));
  }

  void gap(std::string_view heading) override {
    put_gap(heading, started_box());
    box_.finish();
    screen().out << box_.line(0).text << '\n';
  }

  void note(Frame frame, Side /*side*/, std::string_view text) override {
    started_box().put(screen().palette.frag, text);
    write_line({}, {}, note_gutter(frame));
  }

  void departure(Frame frame, LineIndex line) override {
    put_departure(frame, started_box());
    write_line(number_of(frame, Side::old_side, line), {}, departure_gutter(frame));
  }

  void banner(Frame frame) override {
    put_banner(frame, started_box());
    write_line({}, {}, banner_gutter(frame));
  }

  void statement(Frame frame, std::string_view text) override {
    started_box().put(screen().palette.frag, text);
    write_line({}, {}, statement_gutter(frame));
  }

  void fold(Frame frame, std::string_view what) override {
    put_fold(what, started_box());
    write_line({}, {}, frame.is_open() ? frame_gutter(frame) : statement_gutter(frame));
  }

 private:
  [[nodiscard]] std::size_t numbers_width() const { return 2 * digits() + 1; }

  TextBox& started_box() {
    const ViewOptions& options = screen().options;
    const std::size_t margin = numbers_width() + gutter_width;
    box_.start(options.wraps ? std::max<std::size_t>(options.width, margin + 2) - margin
                             : TextBox::unlimited);
    return box_;
  }

  void write_line(std::optional<LineNumber> old_line, std::optional<LineNumber> new_line,
                  const Gutter& gutter) {
    Output& out = screen().out;
    numbers_.clear();
    append_number(numbers_, old_line, digits());
    append_number(numbers_, new_line, digits() + 1);
    write_numbers(numbers_, new_line, gutter);
    box_.finish();
    const std::string_view text = box_.line(0).text;
    if (gutter.rail != " " || gutter.sign != " ") {
      out << ' ';
      write_gutter(gutter);
      if (!text.empty()) out << ' ';
    } else if (!text.empty()) {
      out << "    ";
    }
    out << text << '\n';
    for (std::size_t index = 1; index < box_.line_count(); ++index) {
      screen().pad(numbers_width() + 1);
      write_gutter(gutter.sign.empty() ? Gutter()
                                       : Gutter{gutter.rail_style, gutter.rail,
                                                screen().palette.faint, screen().drawing.wrapped});
      out << ' ' << box_.line(index).text << '\n';
    }
  }

  TextBox box_{screen().palette, screen().options.keeps_blanks ? 0 : tab_width()};
  std::string numbers_;
};

}  // namespace

std::unique_ptr<TerminalView> make_unified_view(const Report& report, const Screen& screen) {
  return std::make_unique<UnifiedView>(report, screen,
                                       RowOptions(screen.options, Columns::one, unified_tab_width));
}

void write_unified(const Report& report, const Screen& screen) {
  write_files(report, screen, [&](const Screen& own) { return make_unified_view(report, own); });
}

}  // namespace swapdiff
