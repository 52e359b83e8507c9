#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Some lines with enough of the text around them to find them again after any change.
struct Anchor {
  std::string path;
  Side side = Side::new_side;
  /// Of the first of the lines, when they were chosen.
  LineNumber number{};
  std::string window{};
  /// In the window. Empty for a file as a whole.
  LineSpan lines{};

  Anchor() = default;
  Anchor(const FileDiff& file, Side own_side, LineSpan own_lines);
  [[nodiscard]] std::string quote() const;
};

struct ReviewNote {
  std::string id;
  std::string text;
  Anchor anchor;
  /// What was being reviewed: a branch with the words of the command, and perhaps a commit.
  std::string comparison;
  std::string commit;
};

/// Where some lines are now.
struct LinePlace {
  const FileDiff* file = nullptr;
  Side side = Side::new_side;
  LineSpan lines{};
};

/// Follows the lines through edits and moves into the files of a report. Nothing if they are gone.
[[nodiscard]] std::optional<LinePlace> follow(const Anchor& anchor, const Report& report);

/// The number that a line of a file's new side has in another text of that file.
[[nodiscard]] LineNumber line_in(const Bytes& content, const FileDiff& file, LineIndex line);

/// The file of a report that has or had a path, or null.
[[nodiscard]] const FileDiff* find_file(const Report& report, std::string_view path);

struct PlacedNote {
  ReviewNote note;
  /// Absent where its lines are gone.
  std::optional<LinePlace> place;
};

/// Those of the notes that are on a report. One whose lines are gone is on it if it was written in
/// the same comparison or on one of the same files, unless that was for another commit of a log.
[[nodiscard]] std::vector<PlacedNote> place_notes(const std::vector<ReviewNote>& notes,
                                                  const Report& report,
                                                  const std::string& comparison,
                                                  const std::string& commit_of_log);

}  // namespace swapdiff
