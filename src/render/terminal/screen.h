#pragma once

#include <string>
#include <string_view>

#include "folds/frame.h"
#include "render/terminal/drawing.h"
#include "render/terminal/hyperlink.h"
#include "render/terminal/palette.h"
#include "render/view.h"

namespace swapdiff {

/// What every terminal view writes through.
struct Screen {
  Screen(const ViewOptions& view_options, Output& output)
      : options(view_options),
        palette(view_options),
        drawing(view_options.unicode ? unicode_drawing : ascii_drawing),
        out(output) {}

  /// The text must be safe already.
  void write(Style style, std::string_view text) const {
    if (style.empty() || text.empty()) {
      out << text;
    } else {
      out << style << text << end_of(style);
    }
  }

  void pad(std::size_t columns) const;
  /// One line of untrusted text. It is wrapped in the view that must fit the width.
  void write_line(Style style, std::string_view text) const;

  /// Quoted as git would, and safe to print.
  [[nodiscard]] std::string path(std::string_view raw) const;
  /// One of `ShortPaths`.
  [[nodiscard]] std::string short_path(std::string_view raw) const;
  /// "path", or "old → new" where the two differ.
  [[nodiscard]] std::string paths(const FilePair& pair) const;
  /// "path:line".
  [[nodiscard]] std::string place(Location location) const;
  [[nodiscard]] std::string origin(const Report& report, const Move& move) const;
  [[nodiscard]] std::string destination(const Report& report, const Move& move) const;

  [[nodiscard]] Style style_of(const Report& report, Frame frame) const;

  const ViewOptions& options;
  const Palette palette;
  const Drawing& drawing;
  Output& out;
};

[[nodiscard]] std::string repeated(std::string_view text, std::size_t count);

/// The lines that `git log` prints above a diff, and a blank one.
void write_commit_header(const Commit& commit, const Screen& screen);

/// The lines of the warnings, broken between words and never cut.
[[nodiscard]] std::vector<std::string> warning_lines(const Screen& screen);

/// The warnings, and then the remarks.
void write_remarks(const Screen& screen);

}  // namespace swapdiff
