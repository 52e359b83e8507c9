#include "render/terminal/unified.h"

#include "render/terminal/terminal_view.h"

namespace swapdiff {
namespace {

constexpr std::size_t unified_tab_width = 8;

/// Each line is the old number, the new number, the gutter and the text.
class UnifiedView final : public TerminalView {
 public:
  using TerminalView::TerminalView;

  void row(const Row& row) override {
    const bool deleted = row.has_sign() && row.old_cell.line;
    const Side side = deleted ? Side::old_side : Side::new_side;
    put_cell(row, side, box_);
    write_line(number_of(row.frame, Side::old_side, row.old_cell.line),
               number_of(row.frame, Side::new_side, row.new_cell.line), row_gutter(row, side));
  }

  void gap(std::string_view heading) override {
    put_gap(heading, box_);
    box_.finish();
    screen().out << box_.line(0).text << '\n';
    box_.start();
  }

  void note(Frame frame, Side /*side*/, std::string_view text) override {
    box_.put(screen().palette.frag, text);
    write_line({}, {}, note_gutter(frame));
  }

  void departure(Frame frame, LineIndex line) override {
    put_departure(frame, box_);
    write_line(number_of(frame, Side::old_side, line), {}, departure_gutter(frame));
  }

  void banner(Frame frame) override {
    put_banner(frame, box_);
    write_line({}, {}, banner_gutter(frame));
  }

  void statement(Frame frame, std::string_view text) override {
    box_.put(screen().palette.frag, text);
    write_line({}, {}, statement_gutter(frame));
  }

  void fold(Frame frame, std::string_view what) override {
    put_fold(what, box_);
    write_line({}, {}, frame.is_open() ? frame_gutter(frame) : statement_gutter(frame));
  }

 private:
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
    box_.start();
  }

  TextBox box_{screen().palette, screen().options.keeps_blanks ? 0 : tab_width()};
  std::string numbers_;
};

}  // namespace

void write_unified(const Report& report, const Screen& screen) {
  write_files(report, screen, [&](const Screen& own) {
    return std::make_unique<UnifiedView>(report, own,
                                         RowOptions(own.options, Columns::one, unified_tab_width));
  });
}

}  // namespace swapdiff
