#include "folds/tally.h"

#include <algorithm>
#include <utility>

#include "document/words.h"
#include "folds/exact_changes.h"
#include "folds/link_edits.h"
#include "folds/repeats.h"
#include "folds/unfolded.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

void add_stretches(std::span<const Stretch> stretches, Tally& tally) {
  for (const auto& [before, after, kind] : stretches) {
    (kind == StretchKind::layout ? tally.reformatted : tally.replaced) +=
        std::max(before.lines.size(), after.lines.size());
  }
}

void add_edits(const Move& move, Tally& tally) {
  LineCounter old_lines;
  LineCounter new_lines;
  for (const Change& edit : link_edits(move).unfolded) {
    const std::uint64_t deleted = old_lines.fresh(edit.old_region.lines);
    const std::uint64_t inserted = new_lines.fresh(edit.new_region.lines);
    if (edit.kind == ChangeKind::content) {
      tally.deleted += deleted;
      tally.inserted += inserted;
    } else if (edit.kind != ChangeKind::spacing) {
      tally.respaced += std::max(inserted, deleted);
    }
  }
}

void add_copy(const Copy& copy, Tally& tally) {
  const bool added = copy.role == CopyRole::added;
  const std::uint64_t differing = differing_lines(copy);
  const std::uint64_t same = end_on(copy, own_side(copy)).region.lines.size() - differing;
  (added ? tally.inserted : tally.deleted) += differing;
  (added ? tally.copied : tally.duplicates) += same;
  tally.omitted += copy.omissions.size();
}

/// By word, a move of a word or two within lines is as good as an edit: a "not" that goes from one
/// condition to another inverts both.
bool is_stray_word(const Report& report, const Move& move) {
  constexpr int most_words = 2;
  if (report.unit == Unit::line || has_whole_ends(report, move)) return false;
  const Text& text = report.file(move.to.file).new_text;
  int words = 0;
  for_each_word(text.str(), move.to.region.bytes, [&](ByteSpan word) {
    words += is_name_or_number(text.str(word)) ? 1 : 0;
    return words <= most_words;
  });
  return words <= most_words;
}

void add_move_end(const Move& move, bool arrives, Tally& tally) {
  const bool within = move.from.file == move.to.file;
  if (arrives) {
    if (!move.reordering) ++(within ? tally.blocks_within : tally.blocks_in);
    tally.moved_in += move.to.region.lines.size();
    add_edits(move, tally);
  } else if (!within) {
    ++tally.blocks_out;
    tally.moved_away += move.from.region.lines.size();
  }
}

Tally tally_of(const Report& report, const FileDiff& file) {
  Tally tally;
  tally.changed = file.numstat.deleted + file.numstat.inserted;
  if (file.pair.generated) {
    tally.generated = tally.changed;
    return tally;
  }
  add_stretches(file.reading.mechanical, tally);
  LineCounter deleted;
  LineCounter inserted;
  LineCounter respaced;
  std::optional<ReorderingId> reordering;
  std::span<const Change> changes = marked_changes(file.changes, file.reading);
  std::vector<Change> unfolded;
  if (!file.reading.mechanical.empty())
    changes = unfolded =
        outside(file.reading.mechanical, {&file.old_text, &file.new_text}, changes);
  for (const Change& change : changes) {
    if (is_move(change) && !is_stray_word(report, report.move(change.move))) {
      const Move& move = report.move(change.move);
      add_move_end(move, change.kind == ChangeKind::moved_in, tally);
      if (move.reordering && std::exchange(reordering, move.reordering) != move.reordering) {
        ++tally.blocks_within;
      }
    } else if (change.copy) {
      add_copy(report.copy(*change.copy), tally);
    } else if (is_shown_earlier(report, file, repeat_at(report, file, change))) {
      tally.repeated += change.old_region.lines.size() + change.new_region.lines.size();
    } else if (change.kind == ChangeKind::content || is_move(change)) {
      tally.deleted += deleted.fresh(change.old_region.lines);
      tally.inserted += inserted.fresh(change.new_region.lines);
    } else if (change.kind != ChangeKind::spacing && change.kind != ChangeKind::ignored &&
               !is_conversion(file, change)) {
      const LineSpan lines = change.new_region.lines;
      tally.respaced += respaced.fresh({lines.begin, std::max(lines.end, lines.begin + 1)});
    }
  }
  return tally;
}

}  // namespace

std::uint64_t sum(const std::vector<FileTally>& files, std::uint64_t Tally::*field) {
  std::uint64_t total = 0;
  for (const FileTally& file : files) total += file.tally.*field;
  return total;
}

FileTally tally_file(const Report& report, const FileDiff& file) {
  return {&file, tally_of(report, file), is_in_conflict(report, file)};
}

std::vector<FileTally> tally_files(const Report& report) {
  std::vector<FileTally> files;
  for (const FileDiff* file : files_to_read(report)) files.push_back(tally_file(report, *file));
  return files;
}

std::vector<FileTally> by_reading(std::vector<FileTally> files) {
  std::ranges::stable_sort(files, std::greater(), [](const FileTally& file) {
    return std::pair(file.tally.to_read(), file.tally.known());
  });
  return files;
}

ReadingCounts reading_counts(const std::vector<FileTally>& files) {
  ReadingCounts counts = {sum(files, &Tally::changed), 0};
  for (const FileTally& file : files) counts.to_read += file.tally.to_read();
  return counts;
}

std::vector<Relocation> relocations(const Report& report) {
  std::vector<Relocation> all;
  const auto add = [&](Frame frame) { all.push_back({frame, frame.line_count(report)}); };
  for (std::uint32_t i = 0; i < report.moves.size(); ++i) {
    if (report.moves[i].reordering) continue;
    add(frame_of(report, MoveId{i}));
    i += all.back().frame.companions;
  }
  for (std::uint32_t i = 0; i < report.reorderings.size(); ++i)
    add({std::nullopt, ReorderingId{i}});
  for (std::uint32_t i = 0; i < report.copies.size(); ++i)
    add({std::nullopt, std::nullopt, CopyId{i}});
  std::stable_sort(all.begin(), all.end(),
                   [](const Relocation& a, const Relocation& b) { return a.lines > b.lines; });
  return all;
}

std::vector<Relocation> unexplained_relocations(const Report& report) {
  std::vector<Relocation> all = relocations(report);
  std::erase_if(all, [&](const Relocation& each) {
    return each.frame.move && each.frame.block(report).definition;
  });
  return all;
}

}  // namespace swapdiff
