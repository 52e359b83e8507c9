#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/sides.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// The runs of unchanged lines in a hunk.
struct HunkContext {
  /// Absent until a line has changed.
  std::optional<LineIndex> before;
  LineIndex widest_between = 0;
  LineIndex after = 0;

  void add_line(bool is_changed) {
    if (is_changed && before) widest_between = std::max(widest_between, after);
    if (is_changed && !before) before = after;
    after = is_changed ? 0 : after + 1;
  }
};

struct PatchHunk {
  Sides<LineIndex> first_line;
  Sides<LineIndex> line_count;
  /// Its context and its changed lines.
  Sides<std::string> text;
  std::string heading;
  HunkContext context;
};

/// What a patch says of one file.
struct FilePatch {
  /// With paths, modes and any ids, which may be abbreviated, but no content.
  FilePair pair;
  std::vector<PatchHunk> hunks;
  bool is_from_git = false;
};

enum class LineRole : std::uint8_t {
  text,
  file_header,
  hunk_header,
  context,
  removed,
  added,
  remark
};

struct PatchLine {
  std::size_t end = 0;  ///< In `PatchPart::input`.
  LineRole role = LineRole::text;
  // For a line of a file: which, and where it is on its side. Context is on the new side.
  std::uint32_t file = 0;
  LineIndex line = 0;
  /// How many bytes of it are the graph of `git log --graph`.
  std::uint16_t graph_size = 0;
};

/// A stretch of the input: some text, and perhaps the diffs of one comparison.
struct PatchPart {
  std::string input;
  std::vector<PatchLine> lines;
  std::vector<FilePatch> files;
  /// True where there are files, and where a commit ends that had none.
  bool is_comparison = false;
  std::string commit;
  /// What is wrong, and where. All the lines are then text.
  std::string fault;
  /// Whether the fault is only that git was asked for a form that cannot be read.
  bool is_other_form = false;
  /// Whether it has text other than the headers and messages of commits.
  bool has_loose_text = false;
  /// The lines of text that tell of a change, such as "Only in a: b" or "diff --cc file".
  std::vector<std::string> unread_changes;

  /// The lines that belong to no diff: those before each file, and then those after the last.
  [[nodiscard]] std::vector<std::string> texts() const {
    std::vector<std::string> all(files.size() + 1);
    std::size_t begin = 0;
    std::size_t next_file = 0;
    for (const PatchLine& line : lines) {
      if (line.role == LineRole::text) {
        all[next_file].append(input, begin, line.end - begin);
      } else {
        next_file = line.file + 1;
      }
      begin = line.end;
    }
    return all;
  }
};

}  // namespace swapdiff
