#pragma once

#include <string_view>
#include <vector>

#include "document/document.h"
#include "report/excerpts.h"
#include "rows/view_options.h"
#include "system/regex.h"

namespace swapdiff {

/// Finds the text after `@@` and the lines of `-W`: by a file's diff driver, or else in its
/// outline.
class Headings {
 public:
  /// What holds for a file without a driver.
  enum class Fallback : std::uint8_t {
    as_git,     ///< The nearest line above that begins with a letter, "_" or "$".
    enclosing,  ///< The innermost definition around a line, or the title of its section.
  };

  Headings(const FileDiff& file, Side side, const std::map<std::string, HeadingPatterns>& patterns,
           Fallback fallback);

  /// No search leaves the part from then on.
  void enter(const KnownPart& part);

  /// As in git. Ask in rising order, and no line is read twice.
  [[nodiscard]] std::string_view above(LineIndex line);
  /// The line that starts the definition, table or key that holds the first line of a change.
  [[nodiscard]] std::string_view holding(const Change& change);
  [[nodiscard]] std::string_view holding(Side side, LineIndex line);
  /// The function that a line is part of, with the comment above it.
  [[nodiscard]] LineSpan function_around(LineIndex line);

 private:
  struct Pattern {
    Regex regex;
    bool excludes = false;
  };

  [[nodiscard]] std::optional<std::string_view> heading_at(LineIndex line) const;
  [[nodiscard]] bool is_ignored(LineIndex line) const;
  [[nodiscard]] std::optional<LineIndex> nearest_above(LineIndex line);

  const FileDiff& file_;
  const Document& document_;
  const Text& text_;
  Side side_;
  std::span<const Change> changes_;
  std::string_view driver_;
  std::vector<Pattern> patterns_;
  bool reads_outline_ = false;
  LineSpan bounds_;
  LineIndex old_begin_ = 0;   // Of the part.
  std::string_view outside_;  // The heading above the bounds.
  LineIndex searched_ = 0;
  std::optional<LineIndex> nearest_;
  LineSpan last_function_;
  LineIndex last_start_ = 0;  // Its heading.
  std::optional<LineIndex> last_definition_;
  LineSpan last_definition_lines_;
};

}  // namespace swapdiff
