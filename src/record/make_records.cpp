#include "record/make_records.h"

#include <algorithm>
#include <memory>

#include "document/characters.h"
#include "document/words.h"
#include "folds/exact_changes.h"
#include "folds/link_edits.h"
#include "folds/repeats.h"
#include "folds/unfolded.h"
#include "record/order.h"
#include "record/record.h"
#include "report/numstat.h"
#include "report/queries.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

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

/// By word, a line may have several fates. They are written from the mildest on, and none replaces
/// one that needs reading.
class Recorder {
 public:
  Recorder(const Report& report, const FileDiff& file)
      : report_(report), file_(file), texts_{&file.old_text, &file.new_text} {}

  Record run() && {
    const std::span<const Change> changes = marked_changes(file_.changes, file_.reading);
    for (const Side side : both_sides) list_lines(changes, side);
    for (const Change& change : changes) {
      if (is_move(change) || change.copy) record_link(change);
    }
    for (const Side side : both_sides) {
      record_folds(file_.reading.mechanical, side);
      record_partners(file_.reading.line_pairs, side);
    }
    for (const Change& change : outside(file_.reading.mechanical, texts_, changes)) {
      if (is_recorded(change) && !is_move(change) && !change.copy) record_in_place(change);
    }
    for (const Side side : both_sides) record_examples(side);
    OrderJudge order(report_);
    for (const Change& change : changes) {
      if (change.copy ? is_unread(change)
                      : change.kind == ChangeKind::moved_in && order.place_matters(change)) {
        record_place(change);
      }
    }
    leave_out_what_git_keeps();
    return Record(std::move(lines_));
  }

 private:
  [[nodiscard]] bool is_recorded(const Change& change) const {
    return change.kind != ChangeKind::ignored && !is_conversion(file_, change);
  }

  [[nodiscard]] std::span<ChangedLine> on(Side side, LineSpan lines) {
    return lines_within(std::span(lines_[side]), lines);
  }

  [[nodiscard]] static std::optional<LineIndex> reindented_self(const Change& change, Side side,
                                                                LineIndex line) {
    if (change.kind != ChangeKind::indentation ||
        change.old_region.lines.size() != change.new_region.lines.size()) {
      return std::nullopt;
    }
    return line - region_of(change, side).lines.begin +
           region_of(change, opposite(side)).lines.begin;
  }

  void list_lines(std::span<const Change> changes, Side side) {
    LineIndex next = 0;
    for (const Change& change : changes) {
      const LineSpan lines = region_of(change, side).lines;
      if (!is_recorded(change)) continue;
      for (next = std::max(next, lines.begin); next < lines.end; ++next) {
        const std::optional<LineIndex> partner = reindented_self(change, side, next);
        // A reindented block goes on past blank lines, which stay as they are.
        if (partner && texts_[opposite(side)]->line(*partner) == texts_[side]->line(next)) continue;
        lines_[side].push_back({.line = next, .fate = Fate::spacing, .partner = partner});
      }
    }
  }

  void set_fate(Side side, LineSpan lines, Fate fate, bool needs_reading = false) {
    for (ChangedLine& line : on(side, lines)) {
      if (line.needs_reading) continue;
      line.fate = fate;
      line.needs_reading = needs_reading;
    }
  }

  void record_folds(std::span<const Stretch> folds, Side side) {
    for (const Stretch& fold : folds) {
      set_fate(side, (side == Side::old_side ? fold.old_region : fold.new_region).lines,
               fold.kind == StretchKind::layout     ? Fate::layout
               : fold.kind == StretchKind::replaced ? Fate::replaced
                                                    : Fate::listed);
    }
  }

  void record_partners(std::span<const LinePair> pairs, Side side) {
    for (const auto [old_line, new_line] : pairs) set_partner({old_line, new_line}, side);
  }

  void set_partner(Sides<LineIndex> pair, Side side) {
    for (ChangedLine& line : on(side, {pair[side], pair[side] + 1}))
      line.partner = pair[opposite(side)];
  }

  /// A line that only has other white space is read once, as it is now.
  void record_edit(const Change& edit, Side side) {
    const LineSpan lines = region_of(edit, side).lines;
    if (edit.kind == ChangeKind::content || is_move(edit)) {
      set_fate(side, lines, side == Side::old_side ? Fate::deleted : Fate::inserted, true);
    } else if (edit.kind != ChangeKind::spacing) {
      set_fate(side, lines, Fate::respaced, side == Side::new_side || edit.new_region.empty());
    }
  }

  /// A copy is text that came or went, so whatever it holds, something of it is read.
  [[nodiscard]] bool is_unread(const Change& copy) {
    return std::ranges::all_of(both_sides, [&](Side side) {
      return std::ranges::none_of(on(side, region_of(copy, side).lines),
                                  &ChangedLine::needs_reading);
    });
  }

  /// One line is read for the place of a whole block.
  void record_place(const Change& change) {
    const Side side = change.new_region.empty() ? Side::old_side : Side::new_side;
    for (ChangedLine& line : on(side, region_of(change, side).lines)) {
      if (is_blank(texts_[side]->line(line.line))) continue;
      line.needs_reading = line.stands_for_place = true;
      return;
    }
  }

  void record_repeat(const Change& change, const RepeatedHunk& hunk) {
    bool is_free = true;
    for (const Side side : both_sides) {
      set_fate(side, region_of(change, side).lines, Fate::repeated);
      is_free = is_free && (hunk.is_among_like_lines ||
                            is_free_of_order(*documents_of(file_)[side], region_of(change, side)));
    }
    if (!is_free) record_place(change);
  }

  void record_in_place(const Change& change) {
    const RepeatedHunk* hunk = repeat_at(file_, change);
    if (hunk != nullptr &&
        &report_.file(report_.repeat(hunk->repeat).places.front().to.file) != &file_) {
      return record_repeat(change, *hunk);
    }
    for (const Side side : both_sides) {
      const LineSpan lines = region_of(change, side).lines;
      record_edit(change, side);
      // By word, a line that a move touches may be edited where it stands too.
      for (ChangedLine& line : on(side, lines)) line.link = {};
    }
  }

  void record_link(const Change& end) {
    const Side side = end.new_region.empty() ? Side::old_side : Side::new_side;
    const Move& link = end.copy ? report_.copy(*end.copy) : report_.move(end.move);
    if (!end.copy && is_stray_word(report_, link)) return record_edit(end, side);

    const LineSpan lines = region_of(end, side).lines;
    for (ChangedLine& line : on(side, lines)) {
      if (line.needs_reading) continue;
      line.fate = end.copy ? Fate::copied : Fate::moved;
      line.link = end.move;
      if (end.copy) line.link = *end.copy;
    }
    const std::span<const Stretch> folds = link_edits(link).folds;
    const std::vector<Change> edits = edits_to_show(report_, link, folds);
    record_folds(folds, side);
    for (Change edit : edits) {
      // All of a copy's own text came or went, and so no line of it is merely respaced.
      if (end.copy) edit.kind = ChangeKind::content;
      record_edit(edit, side);
    }
    for (const Sides<LineIndex> pair :
         unedited_lines(report_, link, folds.empty() ? edits : edits_to_show(report_, link, {})))
      set_partner(pair, side);
    record_partners(link.reading.line_pairs, side);
    if (end.copy) record_omissions(report_.copy(*end.copy), lines);
  }

  /// For each line that a copy lacks, one that it has is read: the next, or else the last before.
  void record_omissions(const Copy& copy, LineSpan lines) {
    const std::span<ChangedLine> own = on(Side::new_side, lines);
    auto next = own.begin();
    std::size_t left = 0;
    for (const Omission& omission : copy.omissions) {
      while (next != own.end() && (next->line < omission.new_line || next->needs_reading)) ++next;
      if (next == own.end()) {
        ++left;
      } else {
        next->needs_reading = true;
      }
    }
    for (auto last = own.rbegin(); last != own.rend() && left > 0; ++last)
      left -= std::exchange(last->needs_reading, true) ? 0 : 1;
  }

  /// The first place of a replacement is read, though its line may hold nothing else.
  void record_examples(Side side) {
    const auto around = [](const Text& text, const Region& words) {
      const ByteSpan line = text.region(words.lines).bytes;
      return std::pair(trim_start(text.str({line.begin, words.bytes.begin})),
                       text.str({words.bytes.end, line.end}));
    };
    for (const ReplacedWords& words :
         side == Side::old_side ? file_.old_replaced : file_.new_replaced) {
      const auto& [from, to] = report_.replacement(words.replacement).places.front();
      const MoveEnd& own = side == Side::old_side ? from : to;
      if (&report_.file(own.file) != &file_ || own.region.bytes != words.bytes ||
          around(report_.file(from.file).old_text, from.region) !=
              around(report_.file(to.file).new_text, to.region)) {
        continue;
      }
      for (ChangedLine& line : on(side, own.region.lines)) line.fate = Fate::replaced;
    }
  }

  /// Our changes keep blocks whole, where git's diff keeps any brace that it can. All counts are
  /// out of git's, so where a side has more edited lines than that, the surplus is taken from those
  /// that git keeps. They still need reading for as long as that leaves the file within its count.
  void leave_out_what_git_keeps() {
    const Sides<std::uint64_t> allowed = {file_.numstat.deleted, file_.numstat.inserted};
    const auto counts = [](const ChangedLine& line) {
      return line.is_edited() || line.needs_reading;
    };
    Sides<std::uint64_t> counted;
    std::uint64_t to_read = 0;
    for (const Side side : both_sides) {
      counted[side] = std::ranges::count_if(lines_[side], counts);
      to_read += std::ranges::count(lines_[side], true, &ChangedLine::needs_reading);
    }
    if (counted.old_side <= allowed.old_side && counted.new_side <= allowed.new_side) return;

    const std::vector<Sides<LineSpan>> kept = lines_kept_by_git(file_, report_.ignore_space);
    for (const Side side : both_sides) {
      for (ChangedLine* line : shortest_first(kept, side)) {
        if (counted[side] <= allowed[side]) break;
        if (!counts(*line)) continue;
        line->is_counted = false;
        --counted[side];
        if (to_read > allowed.old_side + allowed.new_side &&
            std::exchange(line->needs_reading, false))
          --to_read;
      }
    }
  }

  [[nodiscard]] std::vector<ChangedLine*> shortest_first(std::span<const Sides<LineSpan>> runs,
                                                         Side side) {
    std::vector<ChangedLine*> found;
    for (const Sides<LineSpan>& run : runs) {
      for (ChangedLine& line : on(side, run[side])) found.push_back(&line);
    }
    std::ranges::stable_sort(found, {}, [&](const ChangedLine* each) {
      return trim(texts_[side]->line(each->line)).size();
    });
    return found;
  }

  const Report& report_;
  const FileDiff& file_;
  Sides<const Text*> texts_;
  Sides<std::vector<ChangedLine>> lines_;
};

}  // namespace

void add_records(Report& report, unsigned jobs) {
  parallel_for(jobs, report.files.size(), [&](std::size_t index) {
    FileDiff& file = report.files[index];
    if (!file.changes.empty() && !file.pair.generated)
      file.record = std::make_shared<const Record>(Recorder(report, file).run());
  });
}

}  // namespace swapdiff
