#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "view/view.h"

namespace swapdiff {

/// The escape sequence that turns a style on. Empty for plain text.
using Style = std::string_view;

inline constexpr std::string_view reset_style = "\x1b[m";

/// The sequence for a colour in the syntax of git's config, such as "bold red #202020".
[[nodiscard]] std::optional<std::string> parse_color(std::string_view description);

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
  std::string removed_word;
  std::string added_word;
  std::string removed_quietly;
  std::string added_quietly;
  std::string whitespace;
  std::string faint;
  std::string reversed;

  using MoveColors = std::array<std::string, 4>;
  MoveColors departures;
  MoveColors arrivals;

 private:
  static Style of_move(const MoveColors& colors, MoveId id) {
    return colors[static_cast<std::size_t>(id) % colors.size()];
  }
};

}  // namespace swapdiff
