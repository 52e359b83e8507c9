#pragma once

#include <cstddef>
#include <string>

#include "view/layout/layout.h"
#include "view/terminal/screen.h"
#include "view/terminal/text_box.h"

namespace swapdiff {

/// The two columns between a line's number and its text.
struct Margin {
  Style rail_style;
  std::string_view rail = " ";
  Style sign_style;
  std::string_view sign = " ";
};

/// The look that the unified and the side-by-side view share. They only place the parts.
class TerminalView : public RowSink {
 public:
  TerminalView(const Report& report, const Screen& screen) : report_(report), screen_(screen) {}

  void write(Columns columns, std::uint32_t tab_width);

 protected:
  [[nodiscard]] const Report& report() const { return report_; }
  [[nodiscard]] const Screen& screen() const { return screen_; }
  /// The width of the line numbers of the current file.
  [[nodiscard]] std::size_t digits() const { return digits_; }

  [[nodiscard]] Margin frame_margin(Frame frame) const;
  [[nodiscard]] Margin row_margin(const Row& row, Side side) const;
  [[nodiscard]] Margin note_margin(Frame frame) const;
  [[nodiscard]] Margin statement_margin(Frame frame) const;
  [[nodiscard]] Margin departure_margin(Frame frame) const;
  [[nodiscard]] Margin banner_margin(Frame frame) const;
  void write_margin(const Margin& margin) const;

  /// Each adds to a box that has been started.
  void put_cell(const Row& row, Side side, TextBox& box) const;
  void put_departure(Frame frame, TextBox& box) const;
  void put_banner(Frame frame, TextBox& box) const;
  void put_fold(std::string_view what, TextBox& box) const;
  void put_gap(std::string_view heading, TextBox& box) const;

 private:
  void write_file_header(const FileDiff& file) const;
  [[nodiscard]] std::size_t digits_for(const FileDiff& file) const;
  [[nodiscard]] Style frame_style(Frame frame) const;
  [[nodiscard]] Style row_style(const Row& row, Side side) const;
  [[nodiscard]] Style text_style(const Piece& piece, Style base, Side side) const;
  void put_piece(const Piece& piece, Style base, Side side, TextBox& box) const;
  void put_way(Frame frame, Side side, Style style, TextBox& box) const;

  const Report& report_;
  const Screen& screen_;
  std::size_t digits_ = 0;
};

/// Appends a line's number, or blanks, aligned to the right.
void append_number(std::string& gutter, std::optional<LineIndex> line, std::size_t digits);

}  // namespace swapdiff
