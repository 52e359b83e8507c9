#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "render/terminal/drawing.h"
#include "render/terminal/palette.h"
#include "wording/glyph.h"

namespace swapdiff {

/// Collects one styled line of untrusted text, makes it safe, and wraps it to a width,
/// between words where that wastes little room.
class TextBox {
 public:
  static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

  struct Line {
    std::string_view text;  ///< It leaves no style on.
    std::size_t width = 0;
  };

  /// With a tab width of 0, tabs and spaces stay as they are, and the box must be unlimited.
  TextBox(const Palette& palette, std::size_t tab_width)
      : palette_(palette), tab_width_(tab_width) {}

  /// Empties the box. The width must be at least 2.
  void start(std::size_t width = unlimited);
  /// The style must stay valid until `finish`.
  void put(Style style, std::string_view text, Lookalikes lookalikes = Lookalikes::none);
  /// Puts a text with a visible character for each one of white space.
  void put_visible(Style style, std::string_view text, const Drawing& drawing);
  /// Ends the last line. There is always at least one.
  void finish();

  [[nodiscard]] std::size_t line_count() const { return breaks_.size(); }
  /// Empty past the last line.
  [[nodiscard]] Line line(std::size_t index) const;

 private:
  struct Break {
    std::size_t end = 0;
    std::size_t width = 0;
  };

  /// The place after the last space of the current line.
  struct Gap {
    std::size_t end = 0;
    std::size_t column = 0;
    Style style;
  };

  void wrap();
  void put_ascii(Style style, std::string_view text);
  void put_tab_fill(Style style);
  void append(Style style, std::string_view bytes, std::size_t width);
  void use(Style style);

  const Palette& palette_;
  const std::size_t tab_width_;
  std::size_t width_ = unlimited;
  std::string text_;
  std::vector<Break> breaks_;
  Gap gap_;
  bool in_indentation_ = true;
  Style style_;
  std::size_t column_ = 0;
  std::size_t columns_before_ = 0;  // On the lines above, so that wrapping moves no tab stop.
};

}  // namespace swapdiff
