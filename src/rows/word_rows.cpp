#include "rows/word_rows.h"

#include <algorithm>
#include <vector>

#include "document/characters.h"
#include "folds/exact_changes.h"
#include "folds/link_edits.h"
#include "report/queries.h"
#include "rows/bulk.h"

namespace swapdiff {
namespace {

/// Marked pieces of text, in rows.
class RowBuffer {
 public:
  struct Line {
    Sides<std::optional<LineIndex>> number;
    std::size_t first_piece = 0;
  };

  /// What is appended goes into the current row.
  std::vector<Piece>& pieces() {
    open_line();
    return pieces_;
  }
  void end_row() { open_ = false; }
  /// Null if the current row has none yet.
  [[nodiscard]] const Piece* last_piece() const {
    return open_ && lines_.back().first_piece < pieces_.size() ? &pieces_.back() : nullptr;
  }
  [[nodiscard]] std::optional<LineIndex> number(Side side) const {
    return open_ ? lines_.back().number[side] : std::nullopt;
  }
  /// Gives the current row a line number on one side, unless it has one.
  void number(Side side, LineIndex line) {
    if (!number(side)) open_line().number[side] = line;
  }
  /// Adds to the last row, even if that has ended.
  void close(Piece piece) { pieces_.push_back(piece); }

  [[nodiscard]] std::size_t size() const { return lines_.size(); }
  [[nodiscard]] const Line& line(std::size_t row) const { return lines_[row]; }
  [[nodiscard]] std::span<const Piece> pieces(std::size_t row) const {
    const std::size_t end = row + 1 < size() ? lines_[row + 1].first_piece : pieces_.size();
    return std::span(pieces_).first(end).subspan(lines_[row].first_piece);
  }

 private:
  Line& open_line() {
    if (!open_) lines_.push_back({{}, pieces_.size()});
    open_ = true;
    return lines_.back();
  }

  std::vector<Piece> pieces_;
  std::vector<Line> lines_;
  bool open_ = false;
};

/// Visits the part of each line in `bytes`, without its line end, and then what it has of that end.
template <class Visit>
void for_each_line(const Text& text, ByteSpan bytes, const Visit& visit) {
  if (bytes.begin >= bytes.end) return;
  for (LineIndex line = text.line_at(bytes.begin); bytes.begin < bytes.end; ++line) {
    const ByteOffset next = std::min(bytes.end, text.line_start(line + 1));
    const ByteOffset end = std::clamp(text_end(text, line), bytes.begin, next);
    visit(line, ByteSpan{bytes.begin, end}, ByteSpan{end, next});
    bytes.begin = next;
  }
}

/// Follows one side of some exact changes and marks them. In one column that is the new side, and
/// what was removed is woven in.
class InlineDiff {
 public:
  /// `unchanged` is how to draw the text between the changes.
  InlineDiff(const RowContext& context, Side side, RowBuffer& buffer, VisibleSpace& blanks,
             Piece unchanged = {})
      : context_(context), side_(side), buffer_(buffer), blanks_(blanks), unchanged_(unchanged) {}

  void add(Sides<ByteSpan> bytes, std::span<const Change> changes) {
    merges_spaces_ = std::ranges::any_of(
        changes, [&](const Change& change) { return is_move(change) && !is_labelled(change); });
    for (const Change& change : changes) {
      add_unchanged(bytes, region_of(change, side_).bytes.begin);
      add_change(change);
      for (const Side side : both_sides) bytes[side].begin = region_of(change, side).bytes.end;
    }
    add_unchanged(bytes, bytes[side_].end);
  }

 private:
  [[nodiscard]] bool shows(Side side) const {
    return side == side_ || context_.options.columns == Columns::one;
  }
  /// Inside a move, the other side's lines are not those of this place.
  [[nodiscard]] bool numbers(Side side) const {
    return side == side_ || (shows(side) && unchanged_.mark == Mark::none);
  }
  [[nodiscard]] bool ends_line(Side side, ByteSpan line_end) const {
    return !line_end.empty() && starts_line(context_.text(side), line_end.end);
  }

  void add_unchanged(Sides<ByteSpan> rest, ByteOffset end) {
    if (context_.text(side_).str({rest[side_].begin, end}).starts_with(' ')) drop_spare_space();
    const Side other = opposite(side_);
    LineIndex other_line = context_.text(other).line_at(rest[other].begin);
    for_each_line(context_.text(side_), {rest[side_].begin, end},
                  [&](LineIndex line, ByteSpan part, ByteSpan line_end) {
                    buffer_.number(side_, line);
                    if (numbers(other) && other_line < context_.text(other).line_count())
                      buffer_.number(other, other_line++);
                    buffer_.pieces().push_back(
                        {context_.text(side_).str(part), unchanged_.mark, unchanged_.move});
                    if (ends_line(side_, line_end)) buffer_.end_row();
                  });
  }

  /// What was removed stands in a row that has its own old number.
  void enter(Side side, LineIndex line) {
    if (!numbers(side)) return;
    if (buffer_.number(side).value_or(line) != line) buffer_.end_row();
    buffer_.number(side, line);
  }

  void add_change(const Change& change) {
    const Sides<ByteSpan> bytes = {change.old_region.bytes, change.new_region.bytes};
    if (is_move(change)) return add_move(change);
    if (change.kind == ChangeKind::whitespace) return add_space(bytes);
    if (change.kind == ChangeKind::indentation) return add_indentation(bytes);
    if (add_shifted_leader(bytes)) return;
    for (const Side side : both_sides) {
      if (!shows(side) || bytes[side].empty()) continue;
      if (change.kind == ChangeKind::spacing) {
        enter(side, region_of(change, side).lines.begin);
        add_spacing(side);
      } else {
        add_words(side, bytes[side]);
      }
    }
  }

  /// The space that a move took away parts its label from the text. The moves of a reordering have
  /// no labels, so there it would stand beside another space.
  void add_spacing(Side side) {
    drop_spare_space();
    const Piece* last = buffer_.last_piece();
    const bool is_spare = merges_spaces_ && side != side_;
    if (is_spare && last != nullptr && last->text.ends_with(' ')) return;
    buffer_.pieces().push_back({" ", unchanged_.mark, unchanged_.move});
    if (is_spare) spare_space_ = buffer_.pieces().size();
  }

  void drop_spare_space() {
    if (buffer_.last_piece() != nullptr && spare_space_ == buffer_.pieces().size())
      buffer_.pieces().pop_back();
    spare_space_.reset();
  }

  [[nodiscard]] static Mark mark_of(Side side) {
    return side == Side::old_side ? Mark::removed : Mark::added;
  }

  void add_words(Side side, ByteSpan bytes) {
    const Text& text = context_.text(side);
    const std::string_view all = text.str(bytes);
    // One space shows well enough between a word and its bracket.
    const auto to_reveal = [](std::string_view edge) {
      return edge == " " ? 0 : static_cast<ByteOffset>(edge.size());
    };
    if (is_blank(all)) return add_blanks(side, bytes, mark_of(side));
    const ByteSpan words = {
        bytes.begin + to_reveal(all.substr(0, all.size() - trim_start(all).size())),
        bytes.end - to_reveal(all.substr(trim_end(all).size()))};
    add_blanks(side, {bytes.begin, words.begin}, mark_of(side));
    for_each_line(text, words, [&](LineIndex line, ByteSpan part, ByteSpan line_end) {
      enter(side, line);
      if (part.begin > words.begin) {
        // Indentation stays outside the marks, so that the text keeps its shape.
        const ByteOffset start = std::clamp(flowing_leader(side, line).end, part.begin, part.end);
        const ByteOffset first =
            part.end - static_cast<ByteOffset>(trim_start(text.str({start, part.end})).size());
        blanks_.add(side, {std::exchange(part.begin, first), first}, {}, buffer_.pieces());
      }
      blanks_.add_changed(side, part, {{}, mark_of(side), {}, false, Lookalikes::all},
                          buffer_.pieces());
      if (line_end.empty()) return;
      if (side == Side::old_side && text.str(line_end) != "\n" &&
          text.line_ends() == LineEnds::mixed) {
        buffer_.pieces().push_back({text.str(line_end), Mark::removed, {}, true});
      }
      buffer_.end_row();
    });
    add_blanks(side, {words.end, bytes.end}, mark_of(side));
  }

  void add_blanks(Side side, ByteSpan bytes, Mark mark) {
    for_each_line(context_.text(side), bytes,
                  [&](LineIndex line, ByteSpan part, ByteSpan line_end) {
                    if (numbers(side)) buffer_.number(side, line);
                    buffer_.pieces().push_back(
                        {context_.text(side).str({part.begin, line_end.end}), mark, {}, true});
                    if (ends_line(side, line_end) && (side == side_ || !buffer_.number(side_)))
                      buffer_.end_row();
                  });
  }

  void add_indentation(Sides<ByteSpan> lines) {
    Sides<ByteSpan> blanks = lines;
    for (const Side side : both_sides) {
      blanks[side].end -=
          static_cast<ByteOffset>(trim_start(context_.text(side).str(lines[side])).size());
      lines[side].begin = blanks[side].end;
    }
    add_space(blanks);
    add_unchanged(lines, lines[side_].end);
  }

  void add_space(Sides<ByteSpan> bytes) {
    const Sides<std::string_view> blanks = {context_.old_text().str(bytes.old_side),
                                            context_.new_text().str(bytes.new_side)};
    for (const Side side : both_sides) {
      if (blanks[opposite(side)] == " " && blanks[side].rfind('\n') == 0)
        return add_rewrap(bytes, side);
    }
    const Sides<ByteSpan> differing = without_shared_ends(context_.texts(), bytes);
    add_unchanged(bytes, differing[side_].begin);
    for (const Side side : both_sides) {
      if (shows(side)) add_blanks(side, differing[side], mark_of(side));
      bytes[side].begin = differing[side].end;
    }
    add_unchanged(bytes, bytes[side_].end);
  }

  // An edit often rewraps the rest of its paragraph, and brackets for that would drown it.
  void add_rewrap(Sides<ByteSpan> bytes, Side broken) {
    const Text& text = context_.text(broken);
    const ByteSpan line_end = {bytes[broken].begin, bytes[broken].begin + 1};
    const std::string_view indentation = text.str({line_end.end, bytes[broken].end});
    if (broken == side_) {
      add_blanks(broken, line_end, Mark::rewrapped);
      return blanks_.add(broken, {line_end.end, bytes[broken].end}, {}, buffer_.pieces());
    }
    if (shows(broken)) {
      const std::string_view above = text.line(text.line_at(line_end.begin));
      const bool as_above = above.substr(0, above.size() - trim_start(above).size()) == indentation;
      if (!as_above) {
        add_blanks(broken, bytes[broken], Mark::removed);
        return add_blanks(side_, bytes[side_], Mark::added);
      }
      buffer_.pieces().push_back({"\n", Mark::rewrapped, {}, true});
    }
    buffer_.pieces().push_back({" ", unchanged_.mark, unchanged_.move});
  }

  /// The leader of a line that goes on with the comment or quotation of the line above.
  [[nodiscard]] ByteSpan flowing_leader(Side side, LineIndex line) const {
    if (context_.options.shortens_nothing || line == 0) return {};
    const Document& document = *context_.documents()[side];
    const Leader leader = document.leader_of(line);
    return leader.mark == document.leader_of(line - 1).mark ? leader.bytes : ByteSpan();
  }

  /// Draws a line break that came or went with its leader as any other rewrap.
  bool add_shifted_leader(Sides<ByteSpan> bytes) {
    const Side broken =
        is_blank(context_.old_text().str(bytes.old_side)) ? Side::new_side : Side::old_side;
    const Text& text = context_.text(broken);
    const std::string_view all = text.str(bytes[broken]);
    if (all.find('\n') == all.npos ||
        context_.text(opposite(broken)).str(bytes[opposite(broken)]).find_first_not_of(' ') !=
            all.npos)
      return false;
    const LineIndex line = text.line_at(bytes[broken].begin) + 1;
    if (line >= text.line_count() || trim(all) != text.str(flowing_leader(broken, line)) ||
        is_blank(all) || text.line_at(bytes[broken].end - 1) != line) {
      return false;
    }
    if (broken == side_) {
      add_blanks(broken, {bytes[broken].begin, text.line_start(line)}, Mark::rewrapped);
      buffer_.number(side_, line);
      bytes[side_].begin = text.line_start(line);
    } else if (shows(broken)) {
      buffer_.pieces().push_back({"\n", Mark::rewrapped, {}, true});
    }
    buffer_.pieces().push_back(
        {context_.text(side_).str(bytes[side_]), unchanged_.mark, unchanged_.move});
    return true;
  }

  /// The banner of a reordering speaks for all of its moves.
  [[nodiscard]] bool is_labelled(const Change& move) const {
    return !context_.report.move(move.move).reordering || context_.options.expands_moves;
  }

  void add_move(const Change& change) {
    const bool leaves = change.kind == ChangeKind::moved_out;
    const Side side = leaves ? Side::old_side : Side::new_side;
    const Move& move = context_.report.move(change.move);
    const bool labelled = is_labelled(change);
    if (!shows(side) || (!labelled && side != side_)) return;
    enter(side, region_of(change, side).lines.begin);
    if (labelled)
      buffer_.pieces().push_back({{}, leaves ? Mark::departure : Mark::arrival, change.move});
    if (side == side_) {
      const RowContext inside = context_.inside({change.move, std::nullopt});
      const Sides<Region> ends = drawn_ends(context_.report, move);
      const Sides<ByteSpan> bytes = {ends.old_side.bytes, ends.new_side.bytes};
      VisibleSpace blanks(inside);
      InlineDiff(inside, side, buffer_, blanks,
                 {{}, labelled ? Mark::moved : Mark::reordered, change.move})
          .add(bytes, exact_edits(context_.report, move));
    }
    if (labelled)
      buffer_.close({{}, leaves ? Mark::departure_end : Mark::arrival_end, change.move});
  }

  const RowContext& context_;
  Side side_;
  RowBuffer& buffer_;
  VisibleSpace& blanks_;
  Piece unchanged_;
  bool merges_spaces_ = false;
  /// How many pieces there were after the last space that only the other side has.
  std::optional<std::size_t> spare_space_;
};

bool is_inside_line(const Text& text, ByteOffset offset) {
  return offset < text.str().size() && offset > text.line_start(text.line_at(offset)) &&
         offset < text_end(text, text.line_at(offset));
}

RowBuffer inline_side(const RowContext& context, const WordGroup& group, Side side,
                      VisibleSpace& blanks) {
  const Sides<ByteSpan> bytes = {group.old_bytes, group.new_bytes};
  RowBuffer buffer;
  if (is_inside_line(context.text(side), bytes[side].begin))
    buffer.pieces().push_back({{}, Mark::cut});
  InlineDiff(context, side, buffer, blanks).add(bytes, group.changes);
  if (is_inside_line(context.text(side), bytes[side].end))
    buffer.pieces().push_back({{}, Mark::cut});
  return buffer;
}

}  // namespace

void show_word_group(const RowContext& context, const WordGroup& group, Frame frame,
                     VisibleSpace& blanks) {
  const RowBuffer after = inline_side(context, group, Side::new_side, blanks);
  const bool two = context.options.columns == Columns::two;
  const RowBuffer before = two ? inline_side(context, group, Side::old_side, blanks) : RowBuffer();
  if (blanks.take_need_to_name_tabs())
    context.rows.add(frame, Note{Note::Kind::indented_with_tabs, Side::old_side});
  Sides<std::vector<Piece>> pieces;
  for (std::size_t i = 0; i < std::max(before.size(), after.size()); ++i) {
    Row row{RowKind::reworded, frame, {}, {}};
    if (i < after.size()) row.new_cell = {after.line(i).number.new_side, after.pieces(i)};
    if (i < before.size()) row.old_cell = {before.line(i).number.old_side, before.pieces(i)};
    if (!two) row.old_cell.line = after.line(i).number.old_side;
    for (const Side side : both_sides) {
      Cell& cell = side == Side::old_side ? row.old_cell : row.new_cell;
      pieces[side].assign(cell.pieces.begin(), cell.pieces.end());
      if (!context.options.shortens_nothing) name_encoded_data(pieces[side]);
      cell.pieces = pieces[side];
    }
    context.show(row);
  }
}

}  // namespace swapdiff
