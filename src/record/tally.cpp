#include "record/tally.h"

#include <algorithm>
#include <utility>

#include "report/queries.h"
#include "report/read_parts.h"
#include "report/roles.h"

namespace swapdiff {
namespace {

void add_to_read(const ChangedLine& line, Side side, Tally& tally) {
  if (!line.needs_reading) return;
  const bool is_example = line.fate == Fate::replaced && !line.stands_for_place;
  if (line.fate == Fate::deleted || line.fate == Fate::inserted || is_example) {
    ++(side == Side::old_side ? tally.deleted : tally.inserted);
  } else {
    ++(line.fate == Fate::respaced ? tally.respaced : tally.places);
  }
}

/// The lines that are in no move. Those that fold on both sides count once.
void add_lines_in_place(const Record& record, Tally& tally) {
  Sides<std::uint64_t> replaced;
  Sides<std::uint64_t> reformatted;
  for (const Side side : both_sides) {
    for (const ChangedLine& line : record.lines(side)) {
      if (std::holds_alternative<MoveId>(line.link)) continue;
      add_to_read(line, side, tally);
      if (line.fate == Fate::copied) ++(side == Side::old_side ? tally.duplicates : tally.copied);
      if (line.fate == Fate::repeated) ++tally.repeated;
      if (line.fate == Fate::listed && line.is_counted) ++tally.listed;
      if (line.fate == Fate::layout) ++reformatted[side];
      if (line.fate == Fate::replaced && !line.needs_reading) ++replaced[side];
    }
  }
  tally.replaced = std::max(replaced.old_side, replaced.new_side);
  tally.reformatted = std::max(reformatted.old_side, reformatted.new_side);
}

/// Returns how many lines one end of a move has.
std::uint64_t add_end(const Report& report, MoveId id, Side side, bool is_shown, Tally& tally) {
  const MoveEnd& end = end_on(report.move(id), side);
  std::uint64_t count = 0;
  for (const ChangedLine& line : record_of(report.file(end.file)).lines(side, end.region.lines)) {
    if (line.link != ChangedLine::Link(id)) continue;
    if (is_shown && is_read_with_move(report, id, side, line)) add_to_read(line, side, tally);
    ++count;
  }
  return count;
}

void add_moves(const Report& report, const FileDiff& file, Tally& tally) {
  std::optional<ReorderingId> last_reordering;
  for (const Change& change : file.changes) {
    if (!is_move(change)) continue;
    const Move& move = report.move(change.move);
    const bool is_within = move.from.file == move.to.file;
    const Side side = change.kind == ChangeKind::moved_in ? Side::new_side : Side::old_side;
    if (side == shown_side(report, move)) {
      add_end(report, change.move, opposite(side), true, tally);
      tally.moved += add_end(report, change.move, side, true, tally);
    } else if (!is_within) {
      tally.moved_away += add_end(report, change.move, side, false, tally);
    }
    if (!is_within) {
      ++(side == Side::new_side ? tally.blocks_in : tally.blocks_out);
    } else if (side == Side::new_side &&
               (!move.reordering ||
                std::exchange(last_reordering, move.reordering) != move.reordering)) {
      ++tally.blocks_within;
    }
  }
}

Tally tally_of(const Report& report, const FileDiff& file) {
  Tally tally;
  tally.changed = file.numstat.deleted + file.numstat.inserted;
  if (file.pair.generated) tally.generated = tally.changed;
  add_lines_in_place(record_of(file), tally);
  add_moves(report, file, tally);
  if (file.read) tally.read = std::min(file.read->line_count, tally.to_read());
  return tally;
}

}  // namespace

bool is_read_with_move(const Report& report, MoveId id, Side side, const ChangedLine& line) {
  if (!line.needs_reading || line.link != ChangedLine::Link(id)) return false;
  // A line of a hidden file counts only where no line that is shown stands for it.
  const auto file_on = [&](Side end) -> const FileDiff& {
    return report.file(end_on(report.move(id), end).file);
  };
  return !file_on(side).pair.is_hidden || !line.partner ||
         !record_of(file_on(opposite(side))).needs_reading(opposite(side), *line.partner);
}

std::uint64_t sum(const std::vector<FileTally>& files, std::uint64_t Tally::*field) {
  std::uint64_t total = 0;
  for (const FileTally& file : files) total += file.tally.*field;
  return total;
}

FileTally tally_file(const Report& report, const FileDiff& file) {
  return {&file, tally_of(report, file), is_in_conflict(report, file), role_of(file.pair)};
}

std::vector<FileTally> tally_files(const Report& report) {
  std::vector<FileTally> files;
  for (const FileDiff* file : files_to_read(report)) files.push_back(tally_file(report, *file));
  return files;
}

int rank_of(FileRole role) {
  return role == FileRole::source      ? 0
         : role == FileRole::lock      ? 2
         : role == FileRole::generated ? 3
                                       : 1;
}

std::vector<FileTally> by_reading(std::vector<FileTally> files) {
  std::ranges::stable_sort(files, std::greater(), [](const FileTally& file) {
    return std::tuple(-rank_of(file.role), file.tally.to_read(), file.tally.known());
  });
  return files;
}

ReadingCounts reading_counts(const std::vector<FileTally>& files) {
  ReadingCounts counts = {sum(files, &Tally::changed), 0};
  for (const FileTally& file : files) counts.to_read += file.tally.to_read();
  return counts;
}

}  // namespace swapdiff
