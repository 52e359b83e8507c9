#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/sides.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

struct PatchHunk {
  Sides<LineIndex> first_line;
  Sides<LineIndex> line_count;
  /// Its context and its changed lines.
  Sides<std::string> text;
  std::string heading;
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
  /// A line of text that tells of a change, such as "Only in a: b" or "diff --cc file".
  std::string unread_change;

  /// The lines that belong to no diff.
  [[nodiscard]] std::string text() const {
    std::string all;
    std::size_t begin = 0;
    for (const PatchLine& line : lines) {
      if (line.role == LineRole::text) all.append(input, begin, line.end - begin);
      begin = line.end;
    }
    return all;
  }
};

}  // namespace swapdiff
