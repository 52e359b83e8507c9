#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "record/record.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The sums of a file's record. The edits inside a move count for the file that shows them, which
/// is the one where it arrives unless that is hidden.
struct Tally {
  std::uint64_t blocks_in = 0;
  std::uint64_t blocks_out = 0;
  std::uint64_t blocks_within = 0;  ///< A reordering is one.

  std::uint64_t moved = 0;       ///< In the moves that this file shows.
  std::uint64_t moved_away = 0;  ///< In those that another file shows.
  std::uint64_t copied = 0;      ///< The lines of an added copy that are as in its model.
  std::uint64_t duplicates = 0;  ///< The same for a removed copy.
  std::uint64_t replaced = 0;    ///< By stated replacements alone, outside moves.
  std::uint64_t reformatted = 0;
  std::uint64_t repeated = 0;  ///< In hunks that an earlier file has too.
  std::uint64_t generated = 0;
  std::uint64_t listed = 0;  ///< Of lock files.

  // These need reading.
  std::uint64_t inserted = 0;
  std::uint64_t deleted = 0;
  std::uint64_t respaced = 0;  ///< Changed in white space, line end or encoding only.
  std::uint64_t places = 0;    ///< Lines whose text is known, and which are read for their place.

  /// Those of them that `--unread` leaves out.
  std::uint64_t read = 0;

  /// The lines of `--numstat`, deleted and inserted.
  std::uint64_t changed = 0;

  [[nodiscard]] std::uint64_t known() const {
    return moved + moved_away + copied + duplicates + replaced + reformatted + repeated +
           generated + listed;
  }
  [[nodiscard]] std::uint64_t to_read() const {
    return inserted + deleted + respaced + places - read;
  }
  [[nodiscard]] std::uint64_t total() const { return known() + to_read() + read; }
};

struct FileTally {
  const FileDiff* file = nullptr;
  Tally tally;
  bool in_conflict = false;
  FileRole role = FileRole::source;
};

/// Whether a line at one end of a move is among those to read where the move is shown.
[[nodiscard]] bool is_read_with_move(const Report& report, MoveId id, Side side,
                                     const ChangedLine& line);

[[nodiscard]] FileTally tally_file(const Report& report, const FileDiff& file);

/// One for each differing file.
[[nodiscard]] std::vector<FileTally> tally_files(const Report& report);

/// Source comes first. Lock files and generated files come last.
[[nodiscard]] int rank_of(FileRole role);

/// By rank, then those with most to read, and then those with most that is known.
[[nodiscard]] std::vector<FileTally> by_reading(std::vector<FileTally> files);

[[nodiscard]] std::uint64_t sum(const std::vector<FileTally>& files, std::uint64_t Tally::*field);

struct ReadingCounts {
  std::uint64_t changed = 0;
  std::uint64_t to_read = 0;
};

[[nodiscard]] ReadingCounts reading_counts(const std::vector<FileTally>& files);

}  // namespace swapdiff
