#include "view/terminal/unified.h"

#include "view/terminal/terminal_view.h"

namespace swapdiff {
namespace {

constexpr std::size_t unified_tab_width = 8;

/// Each line is the old number, the new number, the margin and the text.
class UnifiedView final : public TerminalView {
 public:
  using TerminalView::TerminalView;

  void row(const Row& row) override {
    const bool deleted = row.kind == RowKind::changed && row.old_cell.line;
    const Side side = deleted ? Side::old_side : Side::new_side;
    put_cell(row, side, box_);
    write_line(row.old_cell.line, row.new_cell.line, row_margin(row, side));
  }

  void gap(std::string_view heading) override {
    put_gap(heading, box_);
    box_.finish();
    screen().out << box_.line(0).text << '\n';
    box_.start();
  }

  void note(Frame frame, Side /*side*/, std::string_view text) override {
    box_.put(screen().palette.frag, text);
    write_line({}, {}, note_margin(frame));
  }

  void departure(Frame frame, LineIndex line) override {
    put_departure(frame, box_);
    write_line(line, {}, departure_margin(frame));
  }

  void banner(Frame frame) override {
    put_banner(frame, box_);
    write_line({}, {}, banner_margin(frame));
  }

  void statement(Frame frame, std::string_view text) override {
    box_.put(screen().palette.frag, text);
    write_line({}, {}, statement_margin(frame));
  }

  void fold(Frame frame, std::string_view what) override {
    put_fold(what, box_);
    write_line({}, {}, frame.is_open() ? frame_margin(frame) : statement_margin(frame));
  }

 private:
  void write_line(std::optional<LineIndex> old_line, std::optional<LineIndex> new_line,
                  const Margin& margin) {
    Output& out = screen().out;
    gutter_.clear();
    append_number(gutter_, old_line, digits());
    append_number(gutter_, new_line, digits() + 1);
    write_numbers(gutter_, new_line, margin);
    box_.finish();
    const std::string_view text = box_.line(0).text;
    if (margin.rail != " " || margin.sign != " ") {
      out << ' ';
      write_margin(margin);
      if (!text.empty()) out << ' ';
    } else if (!text.empty()) {
      out << "    ";
    }
    out << text << '\n';
    box_.start();
  }

  TextBox box_{screen().palette, tab_width()};
  std::string gutter_;
};

}  // namespace

void write_unified(const Report& report, const Screen& screen) {
  write_files(report, screen, [&](const Screen& own) {
    return std::make_unique<UnifiedView>(
        report, own, LayoutOptions(own.options, Columns::one, unified_tab_width));
  });
}

}  // namespace swapdiff
