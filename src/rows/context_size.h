#pragma once

#include <cstdint>
#include <vector>

#include "rows/headings.h"
#include "rows/view_options.h"

namespace swapdiff {

/// How many unchanged lines stand around the changes of a file: as `-U` and `-W` say, or as many as
/// its patch had.
class ContextSize {
 public:
  /// Lines are those of the side that `headings` reads.
  ContextSize(const FileDiff& file, Side side, const ViewOptions& options, Headings& headings);

  /// From now on, all of some lines are context for any change among them.
  void keep_whole(LineSpan lines);

  /// Around any change.
  [[nodiscard]] std::uint32_t least() const { return least_; }
  /// What the function or the hunk adds above a change that starts at a line, or below one that
  /// ends before it. These count from the change too, and are usually zero.
  [[nodiscard]] std::uint32_t whole_above(LineIndex line);
  [[nodiscard]] std::uint32_t whole_below(LineIndex line);

 private:
  void follow_patch(const FileDiff& file, Side side, const ViewOptions& options);
  [[nodiscard]] LineSpan wide_hunk_around(LineIndex line) const;

  const Text& text_;
  Headings& headings_;
  bool shows_functions_;
  std::uint32_t least_;
  /// Conflicts, and hunks with more than `least_` as from `git diff -W`. By the lines of the real
  /// file.
  std::vector<LineSpan> wide_hunks_;
};

}  // namespace swapdiff
