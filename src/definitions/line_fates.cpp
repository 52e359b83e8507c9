#include "definitions/line_fates.h"

#include <algorithm>
#include <span>

#include "folds/link_edits.h"
#include "folds/repeats.h"
#include "folds/unfolded.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

class FateMarker {
 public:
  FateMarker(const Report& report, const FileDiff& file, Side side)
      : report_(report),
        file_(file),
        side_(side),
        fates_(documents_of(file)[side]->text().line_count()) {}

  LineFates run() && {
    const std::span<const Change> changes = marked_changes(file_.changes, file_.reading);
    mark_changed(changes);
    mark_folds(file_.reading.mechanical);
    for (const Change& change : changes) {
      const bool is_own_end =
          change.kind == (side_ == Side::old_side ? ChangeKind::moved_out : ChangeKind::moved_in);
      if (is_own_end) mark_move(report_.move(change.move), region_of(change, side_).lines);
    }
    for (const Change& change :
         outside(file_.reading.mechanical, texts_of(documents_of(file_)), changes)) {
      if (change.copy) {
        const Copy& copy = report_.copy(*change.copy);
        if (own_side(copy) == side_) mark_to_read(link_edits(copy).all);
      } else if (!is_shown_earlier(report_, file_, repeat_at(report_, file_, change))) {
        mark_to_read({&change, 1});
      }
    }
    mark_examples();
    return std::move(fates_);
  }

 private:
  [[nodiscard]] std::span<LineFate> on(LineSpan lines) {
    const std::size_t begin = std::min<std::size_t>(lines.begin, fates_.size());
    return std::span(fates_).subspan(begin,
                                     std::min<std::size_t>(lines.size(), fates_.size() - begin));
  }

  [[nodiscard]] bool is_edit(const Change& change) const {
    return !is_move(change) && change.kind != ChangeKind::spacing &&
           change.kind != ChangeKind::ignored && !is_conversion(file_, change);
  }

  void mark_changed(std::span<const Change> changes) {
    for (const Change& change : changes) {
      if (!is_edit(change)) continue;
      for (LineFate& fate : on(region_of(change, side_).lines)) fate.is_changed = true;
    }
  }

  /// A line that only has other white space is read once.
  void mark_to_read(std::span<const Change> changes) {
    for (const Change& change : changes) {
      if (!is_edit(change) || (change.kind != ChangeKind::content && side_ == Side::old_side))
        continue;
      for (LineFate& fate : on(region_of(change, side_).lines)) fate.needs_reading = true;
    }
  }

  void mark_folds(std::span<const Stretch> stretches) {
    for (const auto& [before, after, kind] : stretches) {
      for (LineFate& fate : on((side_ == Side::old_side ? before : after).lines)) {
        fate.is_layout = kind == StretchKind::layout;
        fate.is_replaced = kind == StretchKind::replaced;
      }
    }
  }

  void mark_move(const Move& move, LineSpan lines) {
    for (LineFate& fate : on(lines)) fate.is_moved = true;
    mark_changed(link_edits(move).all);
    mark_folds(link_edits(move).folds);
    mark_to_read(link_edits(move).unfolded);
  }

  /// The first place of a replacement is not folded, though its line may hold nothing else.
  void mark_examples() {
    for (const Replacement& replacement : report_.replacements) {
      const auto& [from, to] = replacement.places.front();
      const MoveEnd& own = side_ == Side::old_side ? from : to;
      if (&report_.file(own.file) != &file_) continue;
      const auto around = [](const Text& text, const Region& words) {
        const ByteSpan line = text.region(words.lines).bytes;
        return std::pair(trim_start(text.str({line.begin, words.bytes.begin})),
                         text.str({words.bytes.end, line.end}));
      };
      if (around(report_.file(from.file).old_text, from.region) !=
          around(report_.file(to.file).new_text, to.region))
        continue;
      for (LineFate& fate : on(own.region.lines)) fate.is_replaced = true;
    }
  }

  const Report& report_;
  const FileDiff& file_;
  Side side_;
  LineFates fates_;
};

}  // namespace

LineFates fates_of_lines(const Report& report, const FileDiff& file, Side side) {
  return FateMarker(report, file, side).run();
}

}  // namespace swapdiff
