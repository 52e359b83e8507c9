#include "view/layout/word_rows.h"

#include <algorithm>
#include <vector>

#include "text/characters.h"
#include "text/shared_ends.h"
#include "view/facts.h"

namespace swapdiff {
namespace {

/// Marked pieces of text, broken into rows where the lines that they come from end.
class Strip {
 public:
  struct Line {
    std::optional<LineIndex> old_line;
    std::optional<LineIndex> new_line;
    std::size_t first_piece = 0;
  };

  void add(Piece piece) {
    open_line();
    pieces_.push_back(piece);
  }

  void add(const Text& text, Side side, ByteSpan bytes, Mark mark, MoveId move) {
    if (bytes.begin >= bytes.end) return;
    const bool with_ends = mark == Mark::space || mark == Mark::removed_space;
    for (LineIndex line = text.line_at(bytes.begin); bytes.begin < bytes.end; ++line) {
      const ByteOffset next = text.line_start(line + 1);
      const ByteOffset end = std::min(bytes.end, with_ends ? next : text_end(text, line));
      number(side, line);
      std::string_view part = text.str({bytes.begin, std::max(bytes.begin, end)});
      if (!with_ends && mark != Mark::none && bytes.begin == text.line_start(line)) {
        // Indentation stays outside the marks, so that the text keeps its shape.
        pieces_.push_back({part.substr(0, part.size() - trim_start(part).size())});
        part = trim_start(part);
      }
      if (!part.empty()) pieces_.push_back({part, mark, move});
      if (bytes.end >= next && text_end(text, line) < next) open_ = false;
      bytes.begin = next;
    }
  }

  /// Gives the current row a line number on one side, unless it has one.
  void number(Side side, LineIndex line) {
    Line& row = open_line();
    std::optional<LineIndex>& known = side == Side::old_side ? row.old_line : row.new_line;
    if (!known) known = line;
  }

  [[nodiscard]] std::size_t size() const { return lines_.size(); }
  [[nodiscard]] const Line& line(std::size_t row) const { return lines_[row]; }
  [[nodiscard]] std::span<const Piece> pieces(std::size_t row) const {
    const std::size_t end = row + 1 < size() ? lines_[row + 1].first_piece : pieces_.size();
    return std::span(pieces_).first(end).subspan(lines_[row].first_piece);
  }

 private:
  Line& open_line() {
    if (!open_) lines_.push_back({std::nullopt, std::nullopt, pieces_.size()});
    open_ = true;
    return lines_.back();
  }

  std::vector<Piece> pieces_;
  std::vector<Line> lines_;
  bool open_ = false;
};

/// Follows one side of some changes and marks them.
class Weaver {
 public:
  /// `move` is given for the inside of a move.
  Weaver(const Scope& scope, Side side, Strip& strip, std::optional<MoveId> move = std::nullopt)
      : scope_(scope), side_(side), strip_(strip), move_(move) {}

  void weave(ByteSpan bytes, std::span<const Change> changes) {
    for (const Change& change : changes) {
      const ByteSpan here = region_of(change, side_).bytes;
      add_unchanged({bytes.begin, std::min(here.begin, bytes.end)});
      add_change(change);
      bytes.begin = std::max(bytes.begin, here.end);
    }
    add_unchanged(bytes);
  }

 private:
  [[nodiscard]] bool shows(Side side) const {
    return side == side_ || scope_.options.columns == Columns::one;
  }

  void add(Side side, ByteSpan bytes, Mark mark) {
    strip_.add(scope_.text(side), side, bytes, mark, move_.value_or(MoveId{}));
  }

  void add_unchanged(ByteSpan bytes) { add(side_, bytes, move_ ? Mark::moved : Mark::none); }

  void number(Side side, const Change& change) {
    const LineIndex count = scope_.text(side).line_count();
    if (count > 0) strip_.number(side, std::min(region_of(change, side).lines.begin, count - 1));
  }

  void add_change(const Change& change) {
    if (shows(Side::old_side) && !move_) number(Side::old_side, change);
    if (is_move(change)) {
      add_move(change);
    } else if (change.kind == ChangeKind::content) {
      if (shows(Side::old_side)) add(Side::old_side, removed_bytes(change), Mark::removed);
      if (shows(Side::new_side)) add(Side::new_side, change.new_region.bytes, Mark::added);
    } else if (change.kind == ChangeKind::ignored || is_conversion(scope_.new_file, change)) {
      add_unchanged(region_of(change, side_).bytes);
    } else {
      add_space(change);
    }
  }

  // Words that are woven into the new text bring a space along, so as not to touch their neighbour.
  [[nodiscard]] ByteSpan removed_bytes(const Change& change) const {
    ByteSpan bytes = change.old_region.bytes;
    if (side_ == Side::old_side || !change.new_region.empty()) return bytes;
    const std::string_view before = scope_.old_text().str();
    const std::string_view after = scope_.new_text().str();
    const ByteOffset place = change.new_region.bytes.begin;
    const auto is_word_at = [&](ByteOffset at) {
      return at < after.size() && !is_space(after[at]);
    };
    if (bytes.begin > 0 && before[bytes.begin - 1] == ' ' && place > 0 && is_word_at(place - 1)) {
      --bytes.begin;
    } else if (bytes.end < before.size() && before[bytes.end] == ' ' && is_word_at(place)) {
      ++bytes.end;
    }
    return bytes;
  }

  void add_space(const Change& change) {
    ByteSpan before = change.old_region.bytes;
    ByteSpan after = change.new_region.bytes;
    const auto [prefix, suffix] =
        shared_ends(scope_.old_text().str(before), scope_.new_text().str(after));
    const ByteSpan all = side_ == Side::old_side ? before : after;
    for (ByteSpan* span : {&before, &after}) {
      span->begin += static_cast<ByteOffset>(prefix);
      span->end -= static_cast<ByteOffset>(suffix);
    }
    const ByteSpan differing = side_ == Side::old_side ? before : after;
    add_unchanged({all.begin, differing.begin});
    if (side_ == Side::old_side) {
      add(side_, before, Mark::removed_space);
    } else if (after.empty() && shows(Side::old_side)) {
      strip_.add({scope_.old_text().str(before), Mark::removed_space});
    } else {
      add(side_, after, Mark::space);
    }
    add_unchanged({differing.end, all.end});
  }

  void add_move(const Change& change) {
    const bool leaves = change.kind == ChangeKind::moved_out;
    const Side side = leaves ? Side::old_side : Side::new_side;
    if (!shows(side)) return;
    const Move& move = scope_.report.move(change.move);
    if (side == side_) number(side, change);
    // The banner of a reordering speaks for all of its moves.
    if (move.reordering) {
      if (side == side_) add(side, region_of(change, side).bytes, Mark::reordered);
      return;
    }
    strip_.add({{}, leaves ? Mark::departure : Mark::arrival, change.move});
    if (side == side_) {
      const Scope ends = scope_.inside(move);
      Weaver(ends, side, strip_, change.move).weave(region_of(change, side).bytes, move.edits);
    }
    strip_.add({{}, leaves ? Mark::departure_end : Mark::arrival_end, change.move});
  }

  const Scope& scope_;
  Side side_;
  Strip& strip_;
  std::optional<MoveId> move_;
};

bool is_inside_line(const Text& text, ByteOffset offset) {
  return offset < text.str().size() && offset > text.line_start(text.line_at(offset)) &&
         offset < text_end(text, text.line_at(offset));
}

bool is_rewrapping(const Scope& scope, const Change& change) {
  const auto breaks_line = [&](Side side) {
    return scope.text(side).str(region_of(change, side).bytes).find_first_of("\r\n") !=
           std::string_view::npos;
  };
  return change.kind == ChangeKind::whitespace &&
         breaks_line(Side::old_side) != breaks_line(Side::new_side);
}

Strip woven_side(const Scope& scope, const WordGroup& group, Side side) {
  const ByteSpan bytes = side == Side::old_side ? group.old_bytes : group.new_bytes;
  Strip strip;
  if (is_inside_line(scope.text(side), bytes.begin)) strip.add({{}, Mark::cut});
  // An edit often rewraps the rest of its paragraph, and marks for that would drown it.
  std::vector<Change> marked(group.changes.begin(), group.changes.end());
  if (!group.is_only_whitespace()) {
    std::erase_if(marked, [&](const Change& change) { return is_rewrapping(scope, change); });
  }
  Weaver(scope, side, strip).weave(bytes, marked);
  if (is_inside_line(scope.text(side), bytes.end)) strip.add({{}, Mark::cut});
  return strip;
}

}  // namespace

void show_word_group(const Scope& scope, const WordGroup& group, Frame frame) {
  const Strip after = woven_side(scope, group, Side::new_side);
  const bool two = scope.options.columns == Columns::two;
  const Strip before = two ? woven_side(scope, group, Side::old_side) : Strip();
  for (std::size_t i = 0; i < std::max(before.size(), after.size()); ++i) {
    Row row{RowKind::reworded, frame, {}, {}};
    if (i < after.size()) row.new_cell = {after.line(i).new_line, after.pieces(i)};
    if (i < before.size()) row.old_cell = {before.line(i).old_line, before.pieces(i)};
    if (!two) row.old_cell.line = after.line(i).old_line;
    scope.sink.row(row);
  }
}

}  // namespace swapdiff
