#include "folds/exact_changes.h"

#include <algorithm>
#include <optional>

#include "document/characters.h"
#include "document/conversions.h"
#include "document/ignore_space.h"
#include "document/shared_ends.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

constexpr std::uint32_t longest_inline_move = 4;

ByteOffset leading_blanks(std::string_view text) {
  return static_cast<ByteOffset>(text.size() - trim_start(text).size());
}

ByteOffset trailing_blanks(std::string_view text) {
  return static_cast<ByteOffset>(text.size() - trim_end(text).size());
}

std::optional<Region> with_blank_rest_of_lines(const Text& text, const Region& words) {
  const Region lines = text.region(words.lines);
  const bool alone = trim_end(text.str({lines.bytes.begin, words.bytes.begin})).empty() &&
                     is_blank(text.str({words.bytes.end, lines.bytes.end}));
  return alone ? std::optional(lines) : std::nullopt;
}

template <class Test>
bool on_both_sides(const Test& test) {
  return test(Side::old_side) && test(Side::new_side);
}

/// Works through each stretch between two unchanged words, and lists what differs in it byte for
/// byte.
class SpaceAligner {
 public:
  SpaceAligner(const Report& report, Sides<const Text*> texts, Sides<ByteSpan> bounds)
      : report_(report), texts_(texts), bounds_(bounds), rest_(bounds) {
    const LineEnds before = texts.old_side->line_ends();
    const LineEnds after = texts.new_side->line_ends();
    converts_line_ends_ = report.ignore_space == IgnoreSpace::none && before != after &&
                          before != LineEnds::mixed && after != LineEnds::mixed;
  }

  std::vector<Change> run(std::span<const Change> changes) && {
    std::optional<Sides<ByteSpan>> stretch;
    for (const Change& change : changes) {
      if (change.kind == ChangeKind::ignored) pass_ignored(change, stretch);
      if (change.kind != ChangeKind::content && !is_move(change)) continue;
      const Sides<ByteSpan> next = with_blanks({change.old_region.bytes, change.new_region.bytes});
      if (stretch && next.old_side.begin <= stretch->old_side.end &&
          next.new_side.begin <= stretch->new_side.end) {
        for (const Side side : both_sides)
          (*stretch)[side].end = std::max((*stretch)[side].end, next[side].end);
      } else {
        if (stretch) add_stretch(*stretch);
        compare_blanks_before({next.old_side.begin, next.new_side.begin});
        stretch = next;
      }
      if (is_move(change) || change.copy) {
        moves_[change.new_region.empty() ? Side::old_side : Side::new_side].push_back(change);
      }
    }
    if (stretch) add_stretch(*stretch);
    compare_blanks_before({bounds_.old_side.end, bounds_.new_side.end});
    find_reindented_lines();
    return std::move(exact_);
  }

 private:
  void pass_ignored(const Change& change, std::optional<Sides<ByteSpan>>& stretch) {
    const Sides<ByteSpan> words = {change.old_region.bytes, change.new_region.bytes};
    if (on_both_sides([&](Side side) { return is_blank(str(side, words[side])); })) return;
    if (stretch) add_stretch(*std::exchange(stretch, std::nullopt));
    const Sides<ByteSpan> all = with_blanks(words);
    compare_blanks_before({all.old_side.begin, all.new_side.begin});
    for (const Side side : both_sides) rest_[side].begin = all[side].end;
  }

  [[nodiscard]] std::string_view str(Side side, ByteSpan span) const {
    return texts_[side]->str(span);
  }

  [[nodiscard]] Sides<ByteSpan> with_blanks(Sides<ByteSpan> spans) const {
    for (const Side side : both_sides) {
      ByteSpan& span = spans[side];
      span.begin = std::clamp(span.begin, rest_[side].begin, rest_[side].end);
      span.end = std::clamp(span.end, span.begin, rest_[side].end);
      span.begin -= trailing_blanks(str(side, {rest_[side].begin, span.begin}));
      span.end += leading_blanks(str(side, {span.end, rest_[side].end}));
    }
    return spans;
  }

  [[nodiscard]] bool is_same_space(Sides<ByteSpan> spans) const {
    const std::string_view before = str(Side::old_side, spans.old_side);
    const std::string_view after = str(Side::new_side, spans.new_side);
    return is_blank(before) && is_blank(after) &&
           (same_space(before, after, report_.ignore_space, report_.ignore_blank_lines) ||
            (converts_line_ends_ && with_line_feeds(before) == with_line_feeds(after)));
  }

  // The words up to there are the same, so any difference is one of white space.
  void compare_blanks_before(Sides<ByteOffset> end) {
    while (on_both_sides([&](Side side) { return rest_[side].begin <= end[side]; })) {
      const auto same = static_cast<ByteOffset>(
          common_prefix(str(Side::old_side, {rest_.old_side.begin, end.old_side}),
                        str(Side::new_side, {rest_.new_side.begin, end.new_side})));
      const Sides<ByteOffset> at = {rest_.old_side.begin + same, rest_.new_side.begin + same};
      if (on_both_sides([&](Side side) { return at[side] == end[side]; })) return;
      const Sides<ByteSpan> gap =
          with_blanks({{at.old_side, at.old_side}, {at.new_side, at.new_side}});
      // A text in another code page has other bytes for the same words.
      if (on_both_sides([&](Side side) { return gap[side].end == at[side]; })) return;
      add_stretch(gap);
    }
  }

  [[nodiscard]] ByteSpan end_of(const Change& end, Side side) const {
    return drawn_ends(report_, end.copy ? report_.copy(*end.copy) : report_.move(end.move))[side]
        .bytes;
  }

  /// The white space at the start of the stretch, and at its end, that is no part of a move.
  [[nodiscard]] ByteSpan front(Side side) const {
    const ByteSpan span = stretch_[side];
    const ByteOffset end =
        moves_[side].empty() ? span.end : end_of(moves_[side].front(), side).begin;
    return {span.begin, span.begin + leading_blanks(str(side, {span.begin, end}))};
  }
  [[nodiscard]] ByteSpan back(Side side) const {
    const ByteSpan span = stretch_[side];
    const ByteOffset begin =
        moves_[side].empty() ? span.begin : end_of(moves_[side].back(), side).end;
    return {span.end - trailing_blanks(str(side, {begin, span.end})), span.end};
  }

  void add_stretch(Sides<ByteSpan> stretch) {
    stretch_ = stretch;
    for (const Side side : both_sides) rest_[side].begin = stretch[side].end;
    if (is_same_space(stretch)) return;
    const bool starts_whole = take_line_ends_in_front();
    const std::optional<Sides<ByteSpan>> indentation = take_indentation_behind();
    const bool is_blank_only =
        on_both_sides([&](Side side) { return is_blank(str(side, stretch_[side])); });
    if (is_blank_only) {
      add_blanks(stretch_);
    } else if (starts_whole && indentation) {
      add_moves_and_rest();
    } else {
      add_within_lines();
    }
    if (indentation) add_blanks(*indentation);
    moves_ = {};
  }

  /// Takes the rest of the line and any blank lines that both sides have. Returns whether the
  /// stretch then starts a line on both.
  bool take_line_ends_in_front() {
    const auto starts = [&](Side side) { return starts_line(*texts_[side], stretch_[side].begin); };
    for (bool started = on_both_sides(starts);; started = true) {
      Sides<ByteSpan> line;
      for (const Side side : both_sides) {
        const Text& text = *texts_[side];
        if (front(side).empty()) return started;
        line[side] = {stretch_[side].begin,
                      text.line_start(text.line_at(stretch_[side].begin) + 1)};
        if (line[side].end > front(side).end || !starts_line(text, line[side].end)) return started;
      }
      if (started && !is_same_space(line)) return true;
      add_blanks(line);
      for (const Side side : both_sides) stretch_[side].begin = line[side].end;
    }
  }

  /// Takes the white space before the next unchanged word, if that starts a line on both sides.
  std::optional<Sides<ByteSpan>> take_indentation_behind() {
    Sides<ByteSpan> spans;
    for (const Side side : both_sides) {
      const Text& text = *texts_[side];
      const ByteOffset end = stretch_[side].end;
      spans[side] = {text.line_start(text.line_at(end)), end};
      if (spans[side].begin >= back(side).begin) continue;
      if (end < text.str().size()) return std::nullopt;
      spans[side].begin = end;
    }
    for (const Side side : both_sides) stretch_[side].end = spans[side].begin;
    return spans;
  }

  void add_within_lines() {
    const auto prefix = static_cast<ByteOffset>(common_prefix(
        str(Side::old_side, front(Side::old_side)), str(Side::new_side, front(Side::new_side))));
    for (const Side side : both_sides) stretch_[side].begin += prefix;
    const auto last = [&](Side side) { return str(side, stretch_[side]).back(); };
    while (on_both_sides([&](Side side) { return !back(side).empty(); }) &&
           last(Side::old_side) == last(Side::new_side)) {
      for (const Side side : both_sides) --stretch_[side].end;
    }
    if (stretch_.old_side.empty()) return add_insertion();
    add_moves_and_rest();
  }

  // Words that are inserted between blanks are read as bringing one space along. Where they did
  // not, that space is marked as replaced.
  void add_insertion() {
    const std::string_view all = texts_.new_side->str();
    ByteSpan& added = stretch_.new_side;
    const ByteSpan bounds = bounds_.new_side;
    const auto is_gap = [&](ByteOffset at) { return !bounds.contains(at) || is_space(all[at]); };
    const auto ends_line = [&](ByteOffset at) {
      return !bounds.contains(at) || all[at] == '\n' || all[at] == '\r';
    };
    const auto is_plain_space = [&](ByteOffset at) {
      return bounds.contains(at) && all[at] == ' ';
    };
    const std::string_view text = str(Side::new_side, added);
    const ByteOffset leading = front(Side::new_side).size();
    const ByteOffset trailing = back(Side::new_side).size();
    const ByteSpan place = stretch_.old_side;
    if (leading == 0 && trailing == 1 && text.back() == ' ' && is_gap(added.begin - 1)) {
      const ByteSpan space = {added.end - 1, added.end};
      --added.end;
      add_moves_and_rest();
      return add({place, space}, ChangeKind::spacing);
    }
    if (leading == 1 && trailing == 0 && text.front() == ' ' && ends_line(added.end)) {
      add({place, {added.begin, added.begin + 1}}, ChangeKind::spacing);
      ++added.begin;
    } else if (leading + trailing == 0 && is_gap(added.begin - 1) && is_plain_space(added.end)) {
      for (const Side side : both_sides) ++stretch_[side].end;
    } else if (leading + trailing == 0 && is_plain_space(added.begin - 1) && ends_line(added.end)) {
      for (const Side side : both_sides) --stretch_[side].begin;
    }
    add_moves_and_rest();
  }

  void add_moves_and_rest() {
    Sides<std::span<const Change>> moves = {moves_.old_side, moves_.new_side};
    const Sides<ByteSpan> whole = stretch_;
    while (!stretch_.old_side.empty() || !stretch_.new_side.empty()) {
      Sides<ByteSpan> free = stretch_;
      for (const Side side : both_sides) {
        if (!moves[side].empty()) free[side].end = end_of(moves[side].front(), side).begin;
      }
      const auto* due = std::ranges::find_if(
          both_sides, [&](Side side) { return free[side].empty() && !moves[side].empty(); });
      if (due != both_sides.end()) {
        const Side side = *due;
        free[opposite(side)].end = free[opposite(side)].begin;
        free[side] = end_of(moves[side].front(), side);
        add(free, moves[side].front().kind);
        exact_.back().move = moves[side].front().move;
        exact_.back().copy = moves[side].front().copy;
        moves[side] = moves[side].subspan(1);
      } else if (is_space_beside_moves(free, whole)) {
        add(free, ChangeKind::spacing);
      } else {
        const bool blank_lines = on_both_sides([&](Side side) {
          return is_blank(str(side, free[side])) && is_whole_lines(*texts_[side], free[side]);
        });
        add(free, blank_lines ? ChangeKind::whitespace : ChangeKind::content);
      }
      for (const Side side : both_sides) stretch_[side].begin = free[side].end;
    }
  }

  /// One space that left with a move, or that stands between two moves that arrived.
  [[nodiscard]] bool is_space_beside_moves(Sides<ByteSpan> free, Sides<ByteSpan> whole) const {
    const std::string_view after = texts_.old_side->str().substr(free.old_side.end);
    if (free.new_side.empty()) {
      return !moves_.old_side.empty() && str(Side::old_side, free.old_side) == " " &&
             !after.empty() && !is_space(after.front());
    }
    return free.old_side.empty() && str(Side::new_side, free.new_side) == " " &&
           free.new_side.begin > whole.new_side.begin && free.new_side.end < whole.new_side.end;
  }

  void add_blanks(Sides<ByteSpan> spans) {
    if (is_same_space(spans)) return;
    add(spans, ChangeKind::whitespace);
  }

  void add(Sides<ByteSpan> spans, ChangeKind kind) {
    exact_.push_back(
        {texts_.old_side->region(spans.old_side), texts_.new_side->region(spans.new_side), kind});
  }

  /// Where the indentation is all that changed in a line, it is drawn as by line.
  void find_reindented_lines() {
    for (std::size_t index = 0; index < exact_.size(); ++index) {
      Change& change = exact_[index];
      Sides<Region> lines;
      const auto is_only_change_in_line = [&](Side side) {
        const Text& text = *texts_[side];
        const ByteSpan blanks = region_of(change, side).bytes;
        const LineIndex line = text.line_at(blanks.begin);
        if (line >= text.line_count()) return false;
        lines[side] = text.region(LineSpan{line, line + 1});
        const ByteOffset next = index + 1 < exact_.size()
                                    ? region_of(exact_[index + 1], side).bytes.begin
                                    : bounds_[side].end;
        const bool is_open_ended = index + 1 < exact_.size() && text.line_end(line).empty();
        return blanks.begin == lines[side].bytes.begin && blanks.end < text_end(text, line) &&
               next >= lines[side].bytes.end && !is_open_ended;
      };
      if (change.kind == ChangeKind::whitespace && on_both_sides(is_only_change_in_line)) {
        change = {lines.old_side, lines.new_side, ChangeKind::indentation};
      }
    }
  }

  const Report& report_;
  const Sides<const Text*> texts_;
  const Sides<ByteSpan> bounds_;
  bool converts_line_ends_ = false;
  Sides<ByteSpan> rest_;              // What lies past the current stretch.
  Sides<ByteSpan> stretch_;           // What is left of the current stretch.
  Sides<std::vector<Change>> moves_;  // With the copies.
  std::vector<Change> exact_;
};

}  // namespace

std::vector<Change> exact_changes(const Report& report, Sides<const Text*> texts,
                                  Sides<ByteSpan> bounds, std::span<const Change> changes) {
  return SpaceAligner(report, texts, bounds).run(changes);
}

Sides<Region> drawn_ends(const Report& report, const Move& move) {
  const Sides<Region> ends = {move.from.region, move.to.region};
  if (report.unit == Unit::line) return ends;
  const auto from = with_blank_rest_of_lines(report.file(move.from.file).old_text, ends.old_side);
  const auto to = with_blank_rest_of_lines(report.file(move.to.file).new_text, ends.new_side);
  if (!is_long(move) && !(from && to)) return ends;
  return {from.value_or(ends.old_side), to.value_or(ends.new_side)};
}

bool is_long(const Move& move) {
  return std::max(move.from.region.lines.size(), move.to.region.lines.size()) > longest_inline_move;
}

bool has_whole_ends(const Report& report, const Move& move) {
  const Sides<Region> ends = drawn_ends(report, move);
  return is_whole_lines(report.file(move.from.file).old_text, ends.old_side.bytes) &&
         is_whole_lines(report.file(move.to.file).new_text, ends.new_side.bytes);
}

bool starts_line(const Text& text, ByteOffset offset) {
  if (offset == 0) return true;
  const char before = text.str()[offset - 1];
  return before == '\n' || (before == '\r' && text.line_start(text.line_at(offset)) == offset);
}

bool is_whole_lines(const Text& text, ByteSpan bytes) {
  return starts_line(text, bytes.begin) &&
         (starts_line(text, bytes.end) || bytes.end == text.str().size());
}

}  // namespace swapdiff
