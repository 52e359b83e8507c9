#include "rows/make_rows.h"

#include <algorithm>
#include <string>

#include "alignment/alignment.h"
#include "document/characters.h"
#include "document/conversions.h"
#include "folds/exact_changes.h"
#include "folds/landmarks.h"
#include "folds/link_edits.h"
#include "folds/repeats.h"
#include "report/conflict_markers.h"
#include "report/queries.h"
#include "report/read_parts.h"
#include "rows/context_lines.h"
#include "rows/context_size.h"
#include "rows/headings.h"
#include "rows/line_rows.h"
#include "rows/word_rows.h"

namespace swapdiff {
namespace {

/// A folded move or reordering keeps this many lines at its start and at its end.
constexpr std::uint32_t frame_head = 3;
constexpr std::uint32_t frame_tail = 2;
/// A fold that hides fewer lines saves the reader nothing.
constexpr std::uint32_t shortest_fold = 4;

std::optional<ReorderingId> reordering_of(const Report& report, const Change& change) {
  return is_move(change) ? report.move(change.move).reordering : std::nullopt;
}

/// Walks through a file, or through a move or a copy, from one change to the next.
class RowMaker {
 public:
  RowMaker(const RowContext& context, ByteSpan old_bytes, ByteSpan new_bytes, Frame frame,
           Headings& headings, ContextSize& context_size)
      : context_(context),
        headings_(headings),
        context_size_(context_size),
        old_bounds_(old_bytes),
        new_bounds_(new_bytes),
        old_rest_(old_bytes),
        new_rest_(new_bytes),
        frame_(frame),
        head_(frame.is_open() ? frame_head : 0) {}

  /// The stretches lie between the changes, which by word are exact.
  void run(std::span<const Change> changes, std::span<const Stretch> stretches) {
    stretches_ = stretches;
    while (!changes.empty()) {
      if (is_quiet(changes.front())) {
        pass_quiet_change(changes.front());
        changes = changes.subspan(1);
      } else {
        changes = changes.subspan(show_first(changes));
      }
      if (frame_.reordering && changes.size() <= after_reordering_) close_reordering();
    }
    advance(old_rest_.end, new_rest_.end);
    if (frame_.is_open()) {
      flush(frame_tail);
    } else {
      show_head();
      leave_out(quiet_.size(), FoldKind::rest);
    }
  }

 private:
  [[nodiscard]] bool is_quiet(const Change& change) const {
    if (change.kind == ChangeKind::ignored) return true;
    if (context_.copy != nullptr) {
      return region_of(change, own_side(*context_.copy)).empty() &&
             context_.omissions_in(change).empty();
    }
    const FileDiff& file = context_.new_file;
    return !frame_.has_block() &&
           (is_conversion(file, change) || (file.read && file.read->holds(change)));
  }

  void pass_quiet_change(const Change& change) {
    advance(change.old_region.bytes.begin, change.new_region.bytes.begin);
    advance(change.old_region.bytes.end, change.new_region.bytes.end);
  }

  // Returns how many changes it showed.
  std::size_t show_first(std::span<const Change> changes) {
    next_change_ = changes.front();
    if (const Change& block = changes.front(); is_block(context_, block)) {
      advance(block.old_region.bytes.begin, block.new_region.bytes.begin);
      if (open_reordering(changes) && show_both_orders(changes)) {
        return changes.size() - after_reordering_;
      }
      show_block(block);
      pass(block.old_region.bytes.end, block.new_region.bytes.end);
      return 1;
    }
    const WordGroup group = first_group(context_, changes, old_rest_, new_rest_);
    advance(group.old_bytes.begin, group.new_bytes.begin);
    for (std::size_t i = 0; i < group.changes.size(); ++i) open_reordering(changes.subspan(i));
    flush(context_lines());
    state_replacements(group.new_bytes);
    if (group.is_only_whitespace()) remark({Note::Kind::only_white_space});
    if (const std::optional<Change> rewrite = as_rewrite(context_, group)) {
      lines_.show_replaced(*rewrite, frame_);
    } else {
      show_word_group(context_, group, frame_, blanks_);
    }
    pass(group.old_bytes.end, group.new_bytes.end);
    return group.changes.size();
  }

  void show_block(const Change& change) {
    if (reordering_of(context_.report, change)) {
      if (change.kind == ChangeKind::moved_out) return;
      quiet_.add(drawn_ends(context_.report, context_.report.move(change.move)).old_side,
                 change.new_region, RowKind::moved);
      return;
    }
    const RepeatedHunk* hunk = repeat_at(context_.new_file, change);
    const bool tells_repeat =
        hunk != nullptr && !frame_.has_block() && !context_.options.shortens_nothing;
    if (tells_repeat && is_recorded_as_repeated(change)) return fold_repeat(change, *hunk);
    const Frame left =
        change.kind == ChangeKind::moved_out ? frame_of(context_.report, change.move) : Frame();
    const bool left_with_last = left.is_open() && left == last_departure_ &&
                                change.old_region.bytes.begin == departure_end_;
    flush(context_lines());
    if (left.is_open()) {
      if (!left_with_last) context_.rows.add(left, Departure{change.old_region.lines.begin});
      last_departure_ = left;
      departure_end_ = change.old_region.bytes.end;
      const Move& move = context_.report.move(change.move);
      if (is_read_where_it_left(context_.report, move)) show_inside(left, move);
    } else if (change.kind == ChangeKind::moved_in) {
      const Frame frame = frame_of(context_.report, change.move);
      if (frame.move == change.move) context_.rows.add(frame, Banner());
      show_inside(frame, context_.report.move(change.move));
    } else if (change.copy) {
      const Frame frame = {std::nullopt, std::nullopt, change.copy};
      context_.rows.add(frame, Banner());
      show_inside(frame, context_.report.copy(*change.copy));
    } else if (change.kind == ChangeKind::indentation && !frame_.copy &&
               change.old_region.lines.size() == change.new_region.lines.size()) {
      show_indented(change);
    } else {
      state_replacements(change.new_region.bytes);
      if (tells_repeat &&
          context_.report.repeat(hunk->repeat).places.front().to.region == change.new_region) {
        context_.rows.add(frame_,
                          Statement{.kind = Statement::Kind::repeat, .repeat = hunk->repeat});
      }
      lines_.show_replaced(change, frame_);
    }
  }

  [[nodiscard]] bool is_recorded_as_repeated(const Change& change) const {
    const Side side = change.new_region.empty() ? Side::old_side : Side::new_side;
    const ChangedLine* first =
        record_of(context_.new_file).find(side, region_of(change, side).lines.begin);
    return first != nullptr && first->fate == Fate::repeated;
  }

  // Among lines like those at its first place, it needs no context of its own.
  void fold_repeat(const Change& change, const RepeatedHunk& hunk) {
    const Text& text = context_.new_text();
    const LineSpan lines = change.new_region.lines;
    const auto reach = [&](LineIndex neighbour) -> std::uint32_t {
      if (hunk.is_among_like_lines) return 0;
      return neighbour < text.line_count() && is_blank(text.line(neighbour)) ? 2 : 1;
    };
    if (frame_.is_open() || !hunk.is_among_like_lines) {
      flush(reach(lines.begin - 1));
    } else {
      show_head();
      leave_out(quiet_.size(), FoldKind::rest);
    }
    state_replacements(change.new_region.bytes);
    Fold fold = {.lines = {change.old_region.lines, lines}, .repeat = hunk.repeat};
    for (const Side side : both_sides) {
      fold.needs_reading |= std::ranges::any_of(
          record_of(context_.new_file).lines(side, fold.lines[side]), &ChangedLine::needs_reading);
    }
    add_fold(numbered(fold, FoldKind::repeat), [&] { lines_.show_replaced(change, frame_); });
    head_ = reach(lines.end);
  }

  void state_replacements(ByteSpan new_bytes) {
    for (const ReplacedWords& words : context_.replaced(Side::new_side, new_bytes)) {
      const Replacement& replacement = context_.report.replacement(words.replacement);
      const MoveEnd& first = replacement.places.front().to;
      // By word, the rows may start in the middle of a replacement's words, or show them twice.
      if (&context_.report.file(first.file) != &context_.new_file ||
          first.region.bytes != words.bytes ||
          std::exchange(stated_until_, std::max(stated_until_, words.bytes.end)) >=
              words.bytes.end) {
        continue;
      }
      quiet_.note_stated(words.replacement);
      context_.rows.add(frame_, Statement{Statement::Kind::example, {words.replacement}});
    }
  }

  // A line is shown once, under a remark from which its old indentation follows.
  void show_indented(const Change& change) {
    for (std::uint32_t i = 0; i < change.new_region.lines.size(); ++i) {
      const Sides<LineIndex> line = {change.old_region.lines.begin + i,
                                     change.new_region.lines.begin + i};
      const std::string_view before = context_.old_text().line(line.old_side);
      const std::string_view after = context_.new_text().line(line.new_side);
      if (before == after && is_blank(after)) {
        lines_.show_kept(line, frame_.has_block() ? RowKind::moved : RowKind::context, frame_);
        continue;
      }
      if (!step_ || !step_->explains(before, after)) step_ = step_between(before, after);
      if (step_) {
        const bool is_unusual =
            frame_.has_block() && *step_ != link_edits(frame_.block(context_.report)).usual_step;
        remark({.kind = is_unusual ? Note::Kind::unusual_indentation : Note::Kind::indentation,
                .step = *step_});
        lines_.show_kept(line, RowKind::indented, frame_);
      } else {
        lines_.show_replaced(
            {context_.old_text().region(LineSpan{line.old_side, line.old_side + 1}),
             context_.new_text().region(LineSpan{line.new_side, line.new_side + 1})},
            frame_);
      }
    }
  }

  void show_inside(Frame frame, const Move& block) {
    const RowContext inside = context_.inside(frame);
    const Sides<Region> ends = drawn_ends(context_.report, block);
    RowMaker rows(inside, ends.old_side.bytes, ends.new_side.bytes, frame, headings_,
                  context_size_);
    const auto hides_error = [&](const Stretch& fold) {
      return inside.space_errors.would_hide_one(fold, inside.old_text());
    };
    std::span<const Stretch> folds = link_edits(block).folds;
    if (context_.options.shortens_nothing || std::ranges::any_of(folds, hides_error)) folds = {};
    rows.run(edits_to_show(context_.report, block, folds), folds);
    last_remark_.reset();
  }

  // Opens the reordering that starts with the first of the remaining changes, if one does.
  bool open_reordering(std::span<const Change> changes) {
    const std::optional<ReorderingId> id = reordering_of(context_.report, changes.front());
    if (!id || id == frame_.reordering) return false;
    if (frame_.reordering) close_reordering();
    flush(context_lines());
    frame_.reordering = id;
    head_ = frame_head;
    context_.rows.add(frame_, Banner());
    landmarks_.emplace(context_.documents(), context_.report.reordering(*id));
    if (!landmarks_->empty()) name_section(context_.report.reordering(*id).new_region.lines.begin);

    std::size_t ends_left = std::size_t{2} * context_.report.reordering(*id).move_count;
    for (std::size_t i = 0; i < changes.size() && ends_left > 0; ++i) {
      if (reordering_of(context_.report, changes[i]) != id) continue;
      --ends_left;
      after_reordering_ = changes.size() - i - 1;
    }
    return true;
  }

  // Lines may leave a section whose heading lies above all that is shown.
  void name_section(LineIndex first_line) {
    const std::optional<LineIndex> line = heading_above(*context_.documents().new_side, first_line);
    if (line && first_line - *line > context_lines())
      remark({.kind = Note::Kind::section, .quote = trim(context_.new_text().line(*line))});
  }

  // Two columns can hold the old order beside the new, if nothing else changed in between.
  bool show_both_orders(std::span<const Change> changes) {
    if (context_.options.columns == Columns::one || !landmarks_->empty()) return false;
    changes = changes.first(changes.size() - after_reordering_);
    if (!stretches_.empty() &&
        stretches_.front().new_region.bytes.begin <= changes.back().new_region.bytes.end)
      return false;
    if (std::any_of(changes.begin(), changes.end(), [&](const Change& change) {
          return reordering_of(context_.report, change) != frame_.reordering ||
                 !is_block(context_, change);
        })) {
      return false;
    }
    advance(changes.back().old_region.bytes.end, changes.back().new_region.bytes.end,
            RowKind::moved);
    return true;
  }

  void close_reordering() {
    flush(frame_tail);
    frame_.reordering.reset();
  }

  // Says a thing once for a stretch of rows, not once for each change in it.
  void remark(const Note& note) {
    if (std::exchange(last_remark_, note) != note) context_.rows.add(frame_, note);
  }

  void pass(ByteOffset old_offset, ByteOffset new_offset) {
    old_rest_.begin = std::clamp(old_offset, old_rest_.begin, old_rest_.end);
    new_rest_.begin = std::clamp(new_offset, new_rest_.begin, new_rest_.end);
  }

  // Takes the text up to two offsets as unchanged or mechanical.
  void advance(ByteOffset old_offset, ByteOffset new_offset, RowKind kind = RowKind::context) {
    for (; !stretches_.empty(); stretches_ = stretches_.subspan(1)) {
      const auto& [before, after, stretch_kind] = stretches_.front();
      if (before.bytes.end > old_offset || after.bytes.end > new_offset) break;
      take_unchanged(before.bytes.begin, after.bytes.begin, kind);
      quiet_.add(stretches_.front());
      pass(before.bytes.end, after.bytes.end);
    }
    take_unchanged(old_offset, new_offset, kind);
  }

  void take_unchanged(ByteOffset old_offset, ByteOffset new_offset, RowKind kind) {
    const ByteOffset old_begin = old_rest_.begin;
    const ByteOffset new_begin = new_rest_.begin;
    pass(old_offset, new_offset);
    if (old_begin == old_rest_.begin && new_begin == new_rest_.begin) return;
    quiet_.add(quiet_region(Side::old_side, {old_begin, old_rest_.begin}, old_bounds_),
               quiet_region(Side::new_side, {new_begin, new_rest_.begin}, new_bounds_),
               frame_.has_block() ? RowKind::moved : kind);
  }

  [[nodiscard]] Region quiet_region(Side side, ByteSpan bytes, ByteSpan bounds) const {
    return context_.report.unit == Unit::line ? context_.text(side).region(bytes)
                                              : without_scraps(context_, side, bytes, bounds);
  }

  [[nodiscard]] LineIndex current_line() const {
    return context_.new_text().line_at(new_rest_.begin);
  }
  [[nodiscard]] std::uint32_t context_lines() const {
    return frame_.has_block() ? context_.options.view.context_lines : context_size_.least();
  }

  // Shows the waiting lines that are near the last change.
  void show_head() {
    if (has_shown_ && !frame_.is_open()) {
      const LineIndex first = current_line() - std::min(current_line(), quiet_.size());
      head_ = std::max(head_, context_size_.whole_below(first));
    }
    quiet_.show(std::min(head_, quiet_.size()), frame_);
  }

  // Shows the head of the waiting lines, and the last `tail` of them.
  void flush(std::uint32_t tail) {
    show_head();
    if (!frame_.is_open()) tail = std::max(tail, context_size_.whole_above(current_line()));
    const std::uint32_t hidden = quiet_.size() - std::min(tail, quiet_.size());
    const bool follows_unknown_text =
        !std::exchange(has_shown_, true) && old_bounds_.begin + new_bounds_.begin > 0;
    if ((hidden > 0 || follows_unknown_text) && !frame_.is_open()) {
      leave_out(hidden, FoldKind::gap, follows_unknown_text);
      last_remark_.reset();
    } else if (hidden >= shortest_fold && !context_.options.expands_moves) {
      fold_what_may_be(hidden);
    }
    quiet_.show(quiet_.size(), frame_);
    head_ = context_lines();
  }

  [[nodiscard]] Fold numbered(Fold fold, FoldKind kind) {
    fold.id = context_.rows.next_fold_id();
    fold.kind = kind;
    fold.is_open = context_.options.opens && context_.options.opens(fold);
    return fold;
  }

  template <class ShowRows>
  void add_fold(const Fold& fold, const ShowRows& show_rows) {
    Fold& added = std::get<Fold>(context_.rows.add(frame_, fold));
    const std::size_t first = context_.rows.size();
    if (fold.is_open) show_rows();
    added.row_count = static_cast<std::uint32_t>(context_.rows.size() - first);
  }

  // Puts one row for the mechanical lines among the next ones, and one for all of them.
  void leave_out(std::uint32_t count, FoldKind kind, bool follows_unknown_text = false) {
    const std::uint32_t shown_after = quiet_.size() - count;
    Fold all = quiet_.fold_of(count);
    std::optional<Fold> mechanical;
    if (!all.mechanical.empty()) mechanical = numbered(all, FoldKind::mechanical);
    std::optional<Fold> gap;
    if (all.unchanged > 0 || follows_unknown_text) {
      if (kind == FoldKind::gap) all.heading = headings_.holding(next_change_);
      gap = numbered(std::move(all), kind);
    }
    if (mechanical) {
      add_fold(*mechanical, [&] {
        if (!gap || !gap->is_open) quiet_.show_mechanical(count, frame_);
      });
    }
    if (gap) add_fold(*gap, [&] { quiet_.show(count, frame_); });
    quiet_.skip(quiet_.size() - shown_after);
  }

  void fold_what_may_be(std::uint32_t count) {
    const Side side = shows_new_side(context_.report, frame_) ? Side::new_side : Side::old_side;
    const Text& text = context_.text(side);
    const ByteSpan bounds = side == Side::old_side ? old_bounds_ : new_bounds_;
    const int depth = indentation(text.line(text.line_at(without_blank_edges(text, bounds).begin)));
    const ContextLines::RowTest may_fold = [&](Sides<LineIndex> line) {
      const FileDiff& file = side == Side::old_side ? context_.old_file : context_.new_file;
      if (record_of(file).needs_reading(side, line[side])) return false;
      return frame_.has_block() ? !is_outline_line(*context_.documents()[side], line[side], depth)
                                : landmarks_->may_fold(line);
    };
    while (count > 0) {
      const std::uint32_t run = quiet_.count_while(count, may_fold);
      if (run >= shortest_fold) {
        fold(run);
      } else {
        quiet_.show(std::max(run, 1U), frame_);
      }
      count -= std::max(run, 1U);
    }
  }

  void fold(std::uint32_t count) {
    const Fold fold = numbered(quiet_.fold_of(count), FoldKind::framed);
    add_fold(fold, [&] { quiet_.show(count, frame_); });
    if (!fold.is_open) quiet_.skip(count);
  }

  const RowContext& context_;
  // These two are of the file, and so of no use inside a frame.
  Headings& headings_;
  ContextSize& context_size_;
  const ByteSpan old_bounds_;
  const ByteSpan new_bounds_;
  ByteSpan old_rest_;
  ByteSpan new_rest_;
  Frame frame_;
  std::uint32_t head_;                  // How many waiting lines belong to what came before them.
  std::size_t after_reordering_ = 0;    // How many changes follow the open reordering.
  std::span<const Stretch> stretches_;  // Those that lie ahead.
  ByteOffset stated_until_ = 0;
  std::optional<Note> last_remark_;
  Change next_change_;
  Frame last_departure_;
  ByteOffset departure_end_ = 0;
  ContextLines quiet_{context_};
  VisibleSpace blanks_{context_};
  LineRows lines_{context_, blanks_};
  std::optional<IndentStep> step_;
  std::optional<Landmarks> landmarks_;  // Of the open reordering.
  bool has_shown_ = false;
};

}  // namespace

bool has_rows(const FileDiff& file, const ViewOptions& options) {
  return is_text(file) &&
         (!file.pair.generated || options.whole_lines || !new_conflicts(file).empty());
}

Rows make_rows(const Report& report, const FileDiff& file, RowOptions options) {
  // To resolve a conflict one needs both its sides, though one is old and the other like it.
  const std::vector<LineSpan> conflicts = new_conflicts(file);
  if (!conflicts.empty()) options.expands_moves = options.shortens_nothing = true;
  Rows rows(report);
  const RowContext context{report, file, file, options, rows};
  std::span<const Change> changes = marked_changes(file.changes, file.reading);
  std::vector<Stretch> foldable;
  std::ranges::copy_if(file.reading.mechanical, std::back_inserter(foldable),
                       [&](const Stretch& each) {
                         return !options.shortens_nothing &&
                                !context.space_errors.would_hide_one(each, file.old_text);
                       });
  std::span<const Stretch> stretches = foldable;
  Headings headings(file, Side::new_side, options.view.heading_patterns,
                    Headings::Fallback::enclosing);
  ContextSize context_size(file, Side::new_side, options.view, headings);
  for (const LineSpan lines : conflicts) context_size.keep_whole(lines);
  for (const KnownPart& part : known_parts(file)) {
    const Sides<ByteSpan> bounds = {part.regions.old_side.bytes, part.regions.new_side.bytes};
    const std::span<const Stretch> folded = part.take(stretches);
    headings.enter(part);
    std::span<const Change> own = part.take(changes);
    std::vector<Change> drawn;
    if (report.unit == Unit::word || !folded.empty())
      own = drawn = changes_to_draw(report, context.texts(), bounds, own, folded);
    RowMaker(context, bounds.old_side, bounds.new_side, {}, headings, context_size)
        .run(own, folded);
  }
  return rows;
}

}  // namespace swapdiff
