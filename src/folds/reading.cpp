#include "folds/reading.h"

#include <algorithm>

#include "folds/aligned_changes.h"
#include "folds/remains.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

class Reader {
 public:
  Reader(Report& report, const DiffOptions& options, unsigned jobs)
      : report_(report), options_(options), jobs_(jobs) {
    for (std::uint32_t id = 0; id < report.files.size(); ++id) {
      if (report.files[id].changes.empty()) continue;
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
      lists_[index].find_replaced_lines();
      *readings_[index] = lists_[index].take_reading();
      if (options_.highlight_words) highlights[index] = lists_[index].highlights();
    });
    for (std::size_t index = 0; index < lists_.size(); ++index)
      add_to_files(highlights[index], lists_[index].files());
    for (FileDiff& file : report_.files) {
      std::ranges::sort(file.old_highlights, {}, &ByteSpan::begin);
      std::ranges::sort(file.new_highlights, {}, &ByteSpan::begin);
    }
    if (options_.highlight_words) read_copies();
  }

 private:
  [[nodiscard]] FileDiff& file(FileId id) { return report_.files[static_cast<std::size_t>(id)]; }

  [[nodiscard]] bool may_fold(const AlignedChanges& list) {
    const FilePair& pair = file(list.files().new_side).pair;
    return options_.find_mechanical && !pair.generated && holds_lines(pair);
  }

  void find_replacements() {
    SubstitutionCounts counts;
    for (AlignedChanges& changes : lists_) {
      if (!may_fold(changes)) continue;
      for (const AlignedChanges::Part& part : changes.parts())
        counts.count(part.segment, changes.texts());
    }
    if (!counts.any_recurs()) return;
    parallel_for(jobs_, lists_.size(), [&](std::size_t index) {
      AlignedChanges& changes = lists_[index];
      if (!may_fold(changes)) return;
      for (AlignedChanges::Part& part : changes.parts())
        part.occurrences = counts.find(part.segment, changes.texts());
    });
    list_replacements();
    find_remains(report_, jobs_);
  }

  /// An edit may have had several ways to be stated, so only now is it known which ways recur.
  void list_replacements() {
    struct Found {
      Occurrence* occurrence;
      Sides<FileId> files;
      [[nodiscard]] auto order() const {
        return std::pair(files.new_side, occurrence->bytes.new_side.begin);
      }
    };
    std::unordered_map<Substitution, std::vector<Found>, SubstitutionHash> by_substitution;
    for (AlignedChanges& changes : lists_) {
      for (AlignedChanges::Part& part : changes.parts()) {
        for (Occurrence& each : part.occurrences)
          by_substitution[each.substitution].push_back({&each, changes.files()});
      }
    }
    std::vector<std::vector<Found>*> lists;
    for (auto& [substitution, list] : by_substitution) {
      if (list.size() < least_occurrences) continue;
      std::ranges::sort(list, {}, &Found::order);
      lists.push_back(&list);
    }
    std::ranges::sort(lists, [](const auto* one, const auto* other) {
      return std::pair(other->size(), one->front().order()) <
             std::pair(one->size(), other->front().order());
    });
    for (const std::vector<Found>* list : lists) {
      list->front().occurrence->is_first = true;
      const Substitution substitution = list->front().occurrence->substitution;
      report_.replacements.push_back({substitution.first, substitution.second});
      for (const Found& found : *list) add_place(found.files, found.occurrence->bytes);
    }
    for (AlignedChanges& changes : lists_) {
      for (AlignedChanges::Part& part : changes.parts()) {
        std::erase_if(part.occurrences, [&](const Occurrence& each) {
          return by_substitution[each.substitution].size() < least_occurrences;
        });
      }
    }
    const auto start = [](const ReplacedWords& words) { return words.bytes.begin; };
    for (FileDiff& each : report_.files) {
      std::ranges::sort(each.old_replaced, {}, start);
      std::ranges::sort(each.new_replaced, {}, start);
    }
  }

  void add_place(Sides<FileId> files, Sides<ByteSpan> bytes) {
    const ReplacementId id{static_cast<std::uint32_t>(report_.replacements.size() - 1)};
    FileDiff& from = file(files.old_side);
    FileDiff& to = file(files.new_side);
    report_.replacements.back().places.push_back(
        {{files.old_side, from.old_text.region(bytes.old_side)},
         {files.new_side, to.new_text.region(bytes.new_side)}});
    from.old_replaced.push_back({bytes.old_side, id});
    to.new_replaced.push_back({bytes.new_side, id});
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
      Highlights highlights = changes.highlights();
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
