#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "render/colorizer.h"
#include "render/terminal/color_syntax.h"
#include "render/view.h"
#include "support/sides.h"

namespace swapdiff {

/// The escape sequence that turns a style on. Empty for plain text.
using Style = std::string_view;

inline constexpr std::string_view reset_style = "\x1b[m";

/// A style for each part of a language.
struct Ink {
  std::array<std::string, 5> styles;

  [[nodiscard]] Style operator[](SyntaxColor kind) const {
    return styles[static_cast<std::size_t>(kind)];
  }
  [[nodiscard]] Style plain() const { return (*this)[SyntaxColor::plain]; }
};

/// For deleted text, or for inserted text.
struct ChangeInks {
  Ink line;
  Ink words;
  /// What changed, but is not what to look at.
  Ink quiet;
};

/// The styles of the terminal views. All are empty with colour off.
struct Palette {
  /// Throws Error if a `color.diff.*` setting is not a colour.
  explicit Palette(const ViewOptions& options);

  [[nodiscard]] Style departure(MoveId id) const { return of_move(departures, id); }
  [[nodiscard]] Style arrival(MoveId id) const { return of_move(arrivals, id); }

  std::string context;
  std::string meta;
  std::string frag;
  std::string func;
  std::string commit;
  std::string removed;
  std::string added;
  std::string whitespace;
  std::string faint;
  std::string reversed;

  bool has_syntax = false;
  Ink unchanged;
  Sides<ChangeInks> changed;
  /// Absent where moved text has the colour of its move.
  std::optional<Ink> moved;

  using MoveColors = std::array<std::string, 4>;
  MoveColors departures;
  MoveColors arrivals;

 private:
  static Style of_move(const MoveColors& colors, MoveId id) {
    return colors[static_cast<std::size_t>(id) % colors.size()];
  }
};

}  // namespace swapdiff
