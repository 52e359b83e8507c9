#include "folds/reading.h"

#include <algorithm>

#include "folds/remains.h"
#include "folds/subject.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

class Reader {
 public:
  Reader(Report& report, const DiffOptions& options, unsigned jobs)
      : report_(report), options_(options), jobs_(jobs), syntax_(report.files.size()) {
    for (std::uint32_t file = 0; file < report.files.size(); ++file)
      subjects_.emplace_back(report, FileId{file});
    for (Move& move : report.moves) {
      if (move.edits.empty()) continue;
      subjects_.emplace_back(report, move);
      edited_moves_.push_back(&move);
    }
  }

  void run() {
    const std::size_t files = report_.files.size();
    parallel_for(jobs_, files, [&](std::size_t index) { compare(subjects_[index]); });
    // The ends of many moves share the syntax of one file, which is read as it is needed.
    for (Subject& subject : std::span(subjects_).subspan(files)) compare(subject);
    if (options_.find_mechanical) find_replacements();

    std::vector<Highlights> highlights(subjects_.size());
    parallel_for(jobs_, subjects_.size(), [&](std::size_t index) {
      Subject& subject = subjects_[index];
      subject.find_replaced_lines();
      (index < files ? report_.files[index].reading : edited_moves_[index - files]->reading) =
          subject.reading();
      if (options_.highlight_words) highlights[index] = subject.highlights();
    });
    for (std::size_t index = 0; index < subjects_.size(); ++index)
      add_to_files(highlights[index], subjects_[index].files());
    for (FileDiff& file : report_.files) {
      std::ranges::sort(file.old_highlights, {}, &ByteSpan::begin);
      std::ranges::sort(file.new_highlights, {}, &ByteSpan::begin);
    }
    if (options_.highlight_words) read_copies();
  }

 private:
  [[nodiscard]] FileDiff& file(FileId id) { return report_.files[static_cast<std::size_t>(id)]; }

  [[nodiscard]] Syntax* syntax_of(const Subject& subject, Side side) {
    const FileId id = subject.files()[side];
    std::optional<Syntax>& syntax = syntax_[static_cast<std::size_t>(id)][side];
    if (!syntax) syntax.emplace(subject.texts()[side]->str(), language_of(file(id).pair, side));
    return &*syntax;
  }

  [[nodiscard]] bool may_fold(const Subject& subject) {
    const FilePair& pair = file(subject.files().new_side).pair;
    return options_.find_mechanical && !pair.generated && holds_lines(pair);
  }

  void compare(Subject& subject) {
    if (!may_fold(subject)) return subject.compare(std::nullopt);
    subject.compare(
        Sides<Syntax*>{syntax_of(subject, Side::old_side), syntax_of(subject, Side::new_side)});
  }

  void find_replacements() {
    SubstitutionCounts counts;
    for (Subject& subject : subjects_) {
      if (!may_fold(subject)) continue;
      for (const Subject::Part& part : subject.parts()) counts.count(part.segment, subject.texts());
    }
    if (!counts.any_recurs()) return;
    parallel_for(jobs_, subjects_.size(), [&](std::size_t index) {
      Subject& subject = subjects_[index];
      if (!may_fold(subject)) return;
      for (Subject::Part& part : subject.parts())
        part.occurrences = counts.find(part.segment, subject.texts());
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
    for (Subject& subject : subjects_) {
      for (Subject::Part& part : subject.parts()) {
        for (Occurrence& each : part.occurrences)
          by_substitution[each.substitution].push_back({&each, subject.files()});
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
    for (Subject& subject : subjects_) {
      for (Subject::Part& part : subject.parts()) {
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
      Subject subject(report_, copy);
      subject.compare(std::nullopt);
      copy.reading = subject.reading();
      Highlights highlights = subject.highlights();
      copy.old_highlights = std::move(highlights.old_side);
      copy.new_highlights = std::move(highlights.new_side);
    });
  }

  Report& report_;
  const DiffOptions& options_;
  unsigned jobs_;
  std::vector<Sides<std::optional<Syntax>>> syntax_;
  std::vector<Subject> subjects_;  // The files, then the edited moves.
  std::vector<Move*> edited_moves_;
};

}  // namespace

void add_reading(Report& report, const DiffOptions& options, unsigned jobs) {
  Reader(report, options, jobs).run();
}

}  // namespace swapdiff
