#include "definitions/shifts.h"

#include <algorithm>
#include <set>

#include "document/characters.h"
#include "document/openers.h"
#include "record/record.h"

namespace swapdiff {
namespace {

class ShiftFinder {
 public:
  ShiftFinder(const Report& report, Sides<FileId> files,
              const Sides<std::vector<LineIndex>>& own_lines)
      : report_(report),
        files_(files),
        own_lines_(own_lines),
        documents_{report.file(files.old_side).old_document.get(),
                   report.file(files.new_side).new_document.get()},
        record_(record_of(report.file(files.new_side))) {}

  std::vector<StatementShift> run() && {
    // The first few tell what happened, and each costs a walk up its function.
    constexpr int most_comparisons = 64;
    int comparisons = 0;
    int last_step = 0;
    for (const ChangedLine& line : record_.lines(
             Side::new_side, {own_lines_.new_side.front(), own_lines_.new_side.back() + 1})) {
      const std::optional<LineIndex> before = old_self(line);
      if (!before || is_blank(text(Side::new_side, line.line))) continue;
      const int step =
          indentation(text(Side::new_side, line.line)) - indentation(text(Side::old_side, *before));
      const bool has_moved = is_displaced(line);
      // Of lines that are reindented alike, the first speaks for the others.
      const bool is_reindented = std::exchange(last_step, step) != step && step != 0;
      if (!has_moved && !is_reindented) continue;
      if (++comparisons > most_comparisons) break;
      if (!compare_blocks({*before, line.line}, has_moved) && has_moved)
        shifts_.insert(StatementShift::reordered);
    }
    return {shifts_.begin(), shifts_.end()};
  }

 private:
  [[nodiscard]] std::string_view text(Side side, LineIndex line) const {
    return documents_[side]->text().line(line);
  }

  /// True for the first line that it is asked about of each move whose place needs reading.
  [[nodiscard]] bool is_displaced(const ChangedLine& line) {
    const auto* id = std::get_if<MoveId>(&line.link);
    if (id == nullptr || !seen_.insert(*id).second) return false;
    const LineSpan lines = report_.move(*id).to.region.lines;
    // One that takes the function's first line along moves the function, and nothing in it.
    return lines.begin > own_lines_.new_side.front() &&
           std::ranges::any_of(record_.lines(Side::new_side, lines),
                               &ChangedLine::stands_for_place);
  }

  /// Where a line of the function that moved, or was only reindented, stood in it before.
  [[nodiscard]] std::optional<LineIndex> old_self(const ChangedLine& line) const {
    const auto* move = std::get_if<MoveId>(&line.link);
    const bool is_from_here =
        move != nullptr ? report_.move(*move).from.file == files_.old_side
                        : files_.old_side == files_.new_side && line.link == ChangedLine::Link();
    if (!is_from_here || !line.partner ||
        !std::ranges::binary_search(own_lines_.new_side, line.line) ||
        !std::ranges::binary_search(own_lines_.old_side, *line.partner) ||
        documents_.new_side->outline().kind_of(line.line) != LineKind::code) {
      return std::nullopt;
    }
    return line.partner;
  }

  [[nodiscard]] bool is_same_block(const Opener& before, const Opener& after) const {
    const ChangedLine* edited = record_.find(Side::new_side, after.line);
    return before.kind == after.kind &&
           (trim(text(Side::old_side, before.line)) == trim(text(Side::new_side, after.line)) ||
            (edited != nullptr && edited->partner == before.line));
  }

  /// Notes the blocks that a line is in on one side only, and returns whether there is one.
  bool compare_blocks(Sides<LineIndex> line, bool has_moved) {
    Sides<std::vector<Opener>> blocks;
    for (const Side side : both_sides) blocks[side] = openers_of(*documents_[side], line[side]);
    std::erase_if(blocks.old_side, [&](const Opener& before) {
      // A line that stays where it is stays in its block, though the header may be rewritten.
      const auto same = std::ranges::find_if(blocks.new_side, [&](const Opener& after) {
        return has_moved ? is_same_block(before, after) : before.kind == after.kind;
      });
      if (same == blocks.new_side.end()) return false;
      blocks.new_side.erase(same);
      return true;
    });
    bool found = false;
    for (const Side side : both_sides) {
      for (const Opener& block : blocks[side]) {
        const std::optional<StatementShift> shift = shift_of(block.kind, side == Side::new_side);
        if (shift) shifts_.insert(*shift);
        found = found || shift;
      }
    }
    return found;
  }

  [[nodiscard]] static std::optional<StatementShift> shift_of(Opener::Kind kind, bool enters) {
    using enum StatementShift;
    if (kind == Opener::Kind::condition) return enters ? entered_condition : left_condition;
    if (kind == Opener::Kind::loop) return enters ? entered_loop : left_loop;
    if (kind == Opener::Kind::try_block) return enters ? entered_try : left_try;
    return std::nullopt;
  }

  const Report& report_;
  Sides<FileId> files_;
  const Sides<std::vector<LineIndex>>& own_lines_;
  Documents documents_;
  const Record& record_;
  std::set<MoveId> seen_;
  std::set<StatementShift> shifts_;
};

}  // namespace

std::vector<StatementShift> find_shifts(const Report& report, Sides<FileId> files,
                                        const Sides<std::vector<LineIndex>>& own_lines) {
  if (own_lines.new_side.empty()) return {};
  return ShiftFinder(report, files, own_lines).run();
}

}  // namespace swapdiff
