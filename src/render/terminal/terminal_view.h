#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <memory>
#include <string>

#include "render/colorizer.h"
#include "render/row_painter.h"
#include "render/terminal/screen.h"
#include "render/terminal/text_box.h"
#include "rows/make_rows.h"
#include "wording/short_paths.h"
#include "wording/totals.h"

namespace swapdiff {

/// The two columns between a line's number and its text.
struct Gutter {
  Style rail_style;
  std::string_view rail = " ";
  Style sign_style;
  std::string_view sign = " ";
  /// Inside a move, the file that the new number is a line of.
  const FileDiff* file = nullptr;
};

/// The look that the unified and the side-by-side view share. They only place the parts.
class TerminalView : public RowPainter {
 public:
  TerminalView(const Report& report, const Screen& screen, const RowOptions& row_options)
      : report_(report), screen_(screen), row_options_(row_options) {}

  void write(const FileDiff& file);

  // For a review, which keeps the rows and paints only some.
  [[nodiscard]] const RowOptions& row_options() const { return row_options_; }
  void write_file_header(const FileTally& tally) const;
  void write_row(const FileDiff& file, const Row& row);

 protected:
  [[nodiscard]] const Report& report() const { return report_; }
  [[nodiscard]] const Screen& screen() const { return screen_; }
  [[nodiscard]] std::size_t tab_width() const { return row_options_.tab_width; }
  /// The width of the line numbers of the current file.
  [[nodiscard]] std::size_t digits() const { return digits_; }

  [[nodiscard]] Gutter frame_gutter(Frame frame) const;
  [[nodiscard]] Gutter row_gutter(const Row& row, Side side) const;
  [[nodiscard]] Gutter note_gutter(Frame frame) const;
  [[nodiscard]] Gutter statement_gutter(Frame frame) const;
  [[nodiscard]] Gutter departure_gutter(Frame frame) const;
  [[nodiscard]] Gutter banner_gutter(Frame frame) const;
  void write_gutter(const Gutter& gutter) const;
  [[nodiscard]] std::optional<LineNumber> number_of(Frame frame, Side side,
                                                    std::optional<LineIndex> line) const;
  /// The new number of a changed row is a link.
  void write_numbers(std::string_view numbers, std::optional<LineNumber> new_line,
                     const Gutter& gutter) const;

  /// Each adds to a box that has been started.
  void put_cell(const Row& row, Side side, TextBox& box) const;
  void put_departure(Frame frame, TextBox& box) const;
  void put_banner(Frame frame, TextBox& box) const;
  void put_fold(std::string_view what, TextBox& box) const;
  void put_gap(std::string_view heading, TextBox& box) const;

 private:
  [[nodiscard]] std::size_t digits_for(const FileDiff& file) const;
  [[nodiscard]] Style frame_style(Frame frame) const;
  /// Either is set: an ink, or one style for all.
  struct Pen {
    const Ink* ink = nullptr;
    Style style{};

    [[nodiscard]] Style operator[](SyntaxColor kind) const {
      return ink != nullptr ? (*ink)[kind] : style;
    }
  };

  [[nodiscard]] Pen row_pen(const Row& row, Side side) const;
  [[nodiscard]] Pen piece_pen(const Piece& piece, Pen base, Side side) const;
  void put_piece(const Piece& piece, Pen base, Side side, TextBox& box) const;
  void put_place(Location location, Style style, TextBox& box) const;
  void put_way(Frame frame, Side side, Style style, TextBox& box) const;

  const Report& report_;
  const Screen& screen_;
  const RowOptions row_options_;
  const ShortPaths short_paths_{report_, screen_.drawing.ellipsis};
  mutable Colorizer colorizer_{report_, screen_.options, screen_.palette.has_syntax};
  mutable std::deque<std::string> links_;  // A box holds on to its styles.
  const FileDiff* file_ = nullptr;
  std::size_t digits_ = 0;
};

using MakeView = std::function<std::unique_ptr<TerminalView>(const Screen&)>;

/// Writes each file with a view, or with one for each thread.
void write_files(const Report& report, const Screen& screen, const MakeView& make_view);

/// Appends a line's number, or blanks, aligned to the right.
void append_number(std::string& numbers, std::optional<LineNumber> line, std::size_t digits);

}  // namespace swapdiff
