#include "render/terminal/moves_check.h"

#include <algorithm>

#include <set>

#include "alignment/alignment.h"
#include "report/continuations.h"
#include "report/queries.h"
#include "wording/file_phrases.h"
#include "wording/phrases.h"
#include "wording/totals.h"

namespace swapdiff {
namespace {

std::string change_phrase(const Change& change, Unit unit) {
  if (change.kind == ChangeKind::indentation) return "indentation changed";
  if (change.kind == ChangeKind::whitespace) return "white space changed";
  if (change.kind == ChangeKind::form) return "line end or encoding changed";
  const auto amount = [unit](const Region& region) {
    return unit == Unit::line ? counted(region.lines.size(), "line") : "words";
  };
  if (change.new_region.empty()) return amount(change.old_region) + " deleted";
  return amount(change.new_region) + (change.old_region.empty() ? " inserted" : " changed");
}

/// Text that goes into a comment is gone. So is the text that a moved "/*" now stands above.
bool changes_what_is_quoted(Documents documents, const Move& move) {
  std::set<SyntaxKind> kinds;
  for (const Side side : both_sides) {
    const ByteSpan words =
        without_blank_edges(documents[side]->text(), end_on(move, side).region.bytes);
    kinds.insert(
        {documents[side]->kind_across(words.begin), documents[side]->kind_across(words.end)});
  }
  return kinds.size() > 1;
}

class Check {
 public:
  Check(const Report& report, const Screen& screen) : report_(report), screen_(screen) {}

  std::size_t run(bool of_commit) {
    for (const FileDiff* file : differing_files(report_)) {
      // A commit holds no conflict. There the status marks what a merge changed by itself.
      const bool by_merge =
          of_commit && file->pair.status == FileStatus::unmerged && file->pair.conflicts.empty();
      for (const std::string& what : uncounted_changes(*file)) {
        name(screen_.path(path_of(file->pair)) + ": " +
             (by_merge ? "not from an automatic merge" : what));
      }
      for (const Change& change : file->changes) check(*file, change);
      for (const LineIndex line : cut_continuations(*file))
        name(screen_.place(location_of(*file, Side::new_side, line)) +
             ": a blank line now ends a continued line");
    }
    return count_;
  }

 private:
  void check(const FileDiff& file, const Change& change) {
    if (is_move(change)) {
      const Move& move = report_.move(change.move);
      if (!region_of(change, shown_side(report_, move)).empty()) check(move);
      return;
    }
    if (change.kind == ChangeKind::spacing || change.kind == ChangeKind::ignored ||
        is_conversion(file, change)) {
      return;
    }
    name(place_of(file, file, change) + ": " + change_phrase(change, report_.unit));
  }

  void check(const Move& move) {
    check_heir(report_.file(move.from.file), report_.file(move.to.file));
    if (changes_what_is_quoted(documents_of(report_, move), move)) {
      name(screen_.destination(report_, move) + ": the block moved from " +
           screen_.origin(report_, move) + " enters, leaves or cuts a comment or a string");
    }
    if (move.kind == MoveKind::exact) return;
    const std::string block = " in the block moved from " + screen_.origin(report_, move);
    if (move.edits.empty()) {
      name(screen_.destination(report_, move) + ": " + move_changes(report_, move) +
           ", moved from " + screen_.origin(report_, move));
    }
    for (const Change& edit : move.edits) {
      name(place_of(report_.file(move.from.file), report_.file(move.to.file), edit) + ": " +
           change_phrase(edit, report_.unit) + block);
    }
  }

  // A new file that moves fill is a rename in all but name, and may not change more than one could.
  void check_heir(const FileDiff& source, const FileDiff& heir) {
    if (heir.pair.old_file) return;
    const auto check_trait = [&](bool had, bool has, std::string_view trait) {
      if (had == has || (had && source.pair.new_file)) return;
      name(screen_.path(path_of(heir.pair)) + ": differs in " + std::string(trait) + " from " +
           screen_.path(old_path_of(source.pair)));
    };
    check_trait(source.pair.old_file->mode == FileMode::executable,
                heir.pair.new_file->mode == FileMode::executable, "mode");
    check_trait(source.old_text.bom_size() > 0, heir.new_text.bom_size() > 0, "byte-order mark");
  }

  // What was deleted can only be found in the old file.
  [[nodiscard]] std::string place_of(const FileDiff& old_file, const FileDiff& new_file,
                                     const Change& change) const {
    return change.new_region.empty()
               ? screen_.place(location_of(old_file, Side::old_side, change.old_region.lines.begin))
               : screen_.place(
                     location_of(new_file, Side::new_side, change.new_region.lines.begin));
  }

  // By word, one line may hold many changes of one kind.
  void name(std::string line) {
    if (line == last_line_) return;
    screen_.out << line << '\n';
    last_line_ = std::move(line);
    ++count_;
  }

  const Report& report_;
  const Screen& screen_;
  std::string last_line_;
  std::size_t count_ = 0;
};

}  // namespace

std::size_t write_non_moves(const Report& report, const Commit* commit, const Screen& screen) {
  return Check(report, screen).run(commit != nullptr);
}

}  // namespace swapdiff
