#pragma once

#include "match/file_match.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Settles what kind of content a file has. If it is text, splits it into lines and returns true.
bool read_texts(FileDiff& file, const DiffOptions& options);

/// Whether the options ask for what a patch holds: deletions and insertions, and nothing finer.
[[nodiscard]] inline bool asks_for_patch(const DiffOptions& options) {
  return !options.find_moves && options.decoding == Decoding::none;
}

/// Reads a file's pair as text and turns what differs into symbols, all still free. Where nothing
/// is left to match, as for a binary file, it returns nothing. The match points into `file`.
[[nodiscard]] std::optional<FileMatch> prepare(FileDiff& file, const DiffOptions& options);

/// The lines that may differ, and a symbol for each with its line end, whatever the unit.
struct StoredLines {
  Sides<LineSpan> window;
  Sequences sequences;
};
[[nodiscard]] StoredLines stored_lines(const FileDiff& file, IgnoreSpace ignore);

}  // namespace swapdiff
