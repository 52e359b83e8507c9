#include "folds/reading.h"

#include <algorithm>

#include "folds/aligned_changes.h"
#include "folds/remains.h"
#include "folds/repeats.h"
#include "folds/replacement_list.h"
#include "locks/lock_change.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

class Reader {
 public:
  Reader(Report& report, const DiffOptions& options, unsigned jobs)
      : report_(report), options_(options), jobs_(jobs) {
    for (std::uint32_t id = 0; id < report.files.size(); ++id) {
      if (report.files[id].changes.empty() || report.files[id].pair.is_hidden) continue;
      lists_.emplace_back(report, FileId{id});
      readings_.push_back(&report.files[id].reading);
    }
    file_count_ = lists_.size();
    for (Move& move : report.moves) {
      if (move.edits.empty()) continue;
      lists_.emplace_back(report, move);
      readings_.push_back(&move.reading);
    }
  }

  void run(std::vector<AlignmentCache>& caches) {
    parallel_for(jobs_, lists_.size(), [&](std::size_t index) {
      AlignedChanges& list = lists_[index];
      AlignmentCache cache;
      if (index < file_count_)
        cache = std::move(caches[static_cast<std::size_t>(list.files().new_side)]);
      list.align_hunks(cache, may_fold(list));
    });
    if (options_.find_mechanical) find_replacements();

    std::vector<Highlights> highlights(lists_.size());
    parallel_for(jobs_, lists_.size(), [&](std::size_t index) {
      *readings_[index] = lists_[index].take_reading();
      if (options_.highlight_words) highlights[index] = lists_[index].highlights(report_.unit);
    });
    for (std::size_t index = 0; index < lists_.size(); ++index)
      add_to_files(highlights[index], lists_[index].files());
    for (FileDiff& file : report_.files) {
      if (file.lock) file.reading.mechanical = listed_stretches(file, report_.unit);
      std::ranges::sort(file.old_highlights, {}, &ByteSpan::begin);
      std::ranges::sort(file.new_highlights, {}, &ByteSpan::begin);
    }
    read_copies();
    if (options_.find_mechanical && report_.unit == Unit::line) find_repeats(report_);
  }

 private:
  [[nodiscard]] FileDiff& file(FileId id) { return report_.files[static_cast<std::size_t>(id)]; }

  [[nodiscard]] bool may_fold(const AlignedChanges& list) {
    const FilePair& pair = file(list.files().new_side).pair;
    return options_.find_mechanical && !pair.generated && holds_lines(pair) &&
           !file(list.files().new_side).lock;
  }

  void find_replacements() {
    std::vector<AlignedChanges*> lists;
    for (AlignedChanges& list : lists_) {
      if (may_fold(list)) lists.push_back(&list);
    }
    list_replacements(lists, report_, jobs_);
    find_remains(report_, options_.find_all_remaining, jobs_);
  }

  void add_to_files(const Highlights& highlights, Sides<FileId> files) {
    std::ranges::copy(highlights.old_side, std::back_inserter(file(files.old_side).old_highlights));
    std::ranges::copy(highlights.new_side, std::back_inserter(file(files.new_side).new_highlights));
  }

  /// What differs between a copy and its model is new, however often it differs so.
  void read_copies() {
    parallel_for(jobs_, report_.copies.size(), [&](std::size_t index) {
      Copy& copy = report_.copies[index];
      AlignedChanges changes(report_, copy);
      AlignmentCache cache;
      changes.align_hunks(cache, false);
      copy.reading = changes.take_reading();
      if (copy.role == CopyRole::added) copy.omissions = changes.omissions();
      if (!options_.highlight_words) return;
      Highlights highlights = changes.highlights(Unit::line);
      copy.old_highlights = std::move(highlights.old_side);
      copy.new_highlights = std::move(highlights.new_side);
    });
  }

  Report& report_;
  const DiffOptions& options_;
  unsigned jobs_;
  std::vector<AlignedChanges> lists_;  // The files, then the edited moves.
  std::vector<Reading*> readings_;     // Where the result of each goes.
  std::size_t file_count_ = 0;
};

}  // namespace

void add_reading(Report& report, std::vector<AlignmentCache>& caches, const DiffOptions& options,
                 unsigned jobs) {
  Reader(report, options, jobs).run(caches);
}

}  // namespace swapdiff
