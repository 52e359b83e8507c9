#include "report/file_changes.h"

#include "report/change_list.h"

namespace swapdiff {
namespace {

/// Lists what lies between two paired runs: move ends, and the free stretches around them.
class GapLister {
 public:
  GapLister(const FileMatch& match, const std::vector<Link>& links,
            Sides<std::span<const LinkIndex>> ends, ChangeList& list)
      : match_(match), links_(links), ends_(ends), list_(list) {}

  void add(Sides<SymbolSpan> gap) {
    rest_ = gap;
    last_insertion_ = gap.new_side.end;
    while (last_insertion_ > gap.new_side.begin &&
           !match_.pairing.is_free(Side::new_side, last_insertion_ - 1)) {
      --last_insertion_;
    }
    while (!rest_.old_side.empty() || !rest_.new_side.empty()) add_next();
  }

 private:
  [[nodiscard]] SymbolSpan next_free(Side side) const {
    const Position next_move =
        ends_[side].empty() ? rest_[side].end : links_[ends_[side].front()].span[side].begin;
    return {rest_[side].begin, std::min(next_move, rest_[side].end)};
  }

  /// Takes the start of the rest of one side, and places it against nothing on the other.
  Sides<SymbolSpan> consume(Side side, Position end) {
    Sides<SymbolSpan> spans = {{rest_.old_side.begin, rest_.old_side.begin},
                               {rest_.new_side.begin, rest_.new_side.begin}};
    spans[side].end = rest_[side].begin = end;
    return spans;
  }

  bool add_move_end(Side side) {
    if (rest_[side].empty() || !next_free(side).empty()) return false;
    const LinkIndex index = ends_[side].front();
    ends_[side] = ends_[side].subspan(1);
    const Sides<SymbolSpan> spans = consume(side, links_[index].span[side].end);
    if (links_[index].copy) {
      const auto first_copy =
          std::ranges::partition_point(links_, [](const Link& link) { return !link.copy; });
      list_.add_copy(spans, CopyId{index - static_cast<LinkIndex>(first_copy - links_.begin())});
    } else {
      list_.add_move_end(spans, MoveId{index});
      move_end_[side] = spans[side].end;
    }
    return true;
  }

  bool add_spacing(Side side) {
    const SymbolSpan free = next_free(side);
    const bool precedes_move = !ends_[side].empty() && !links_[ends_[side].front()].copy &&
                               links_[ends_[side].front()].span[side].begin == free.end;
    if (free.empty() || (!precedes_move && move_end_[side] != free.begin) ||
        !is_blank(match_.units[side].str(free))) {
      return false;
    }
    // A blank line ends a continued line, and in a string it is content.
    const Document& document = *match_.documents[side];
    const LineIndex line = match_.units[side].line(free.begin);
    if (document.is_continuation(line) || document.outline().starts_in_string(line)) return false;
    list_.add_unpaired(consume(side, free.end), ChangeKind::spacing);
    return true;
  }

  void add_next() {
    if (add_move_end(Side::old_side) || add_spacing(Side::old_side)) return;
    // A deletion waits for an insertion to be shown with, if one is to come.
    const bool deletion_waits = rest_.old_side.empty() || rest_.new_side.begin < last_insertion_;
    if (deletion_waits && (add_move_end(Side::new_side) || add_spacing(Side::new_side))) return;
    const Sides<SymbolSpan> free = {next_free(Side::old_side), next_free(Side::new_side)};
    list_.add_unpaired(free);
    for (const Side side : both_sides) rest_[side].begin = free[side].end;
  }

  const FileMatch& match_;
  const std::vector<Link>& links_;
  Sides<std::span<const LinkIndex>> ends_;
  ChangeList& list_;
  Sides<SymbolSpan> rest_;
  Position last_insertion_ = 0;
  Sides<std::optional<Position>> move_end_;  // Of the last move.
};

}  // namespace

std::vector<Change> list_changes(const FileDiff& file, const FileMatch& match,
                                 const std::vector<Link>& links,
                                 Sides<std::span<const LinkIndex>> ends,
                                 const DiffOptions& options) {
  const std::vector<Run> runs = match.pairing.runs();
  ChangeList list(match.both_units(), &file, options);
  list.reserve(ends.old_side.size() + ends.new_side.size() + runs.size() + 1);
  GapLister gaps(match, links, ends, list);
  auto next_run = runs.begin();
  for_each_gap(runs, match.pairing.whole(), [&](Sides<SymbolSpan> gap) {
    gaps.add(gap);
    if (next_run != runs.end()) list.add_paired(*next_run++);
  });
  return std::move(list).finish();
}

}  // namespace swapdiff
