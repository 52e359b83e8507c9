#include "rows/word_groups.h"

#include <algorithm>

#include "document/characters.h"
#include "folds/exact_changes.h"
#include "folds/link_edits.h"
#include "report/queries.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

/// The bytes shown on each side of a change in a very long line.
constexpr std::uint32_t window = 40;
/// Several lines count as rewritten when more than this percentage of their letters changed.
constexpr std::uint64_t most_changed_percent = 60;
constexpr std::uint32_t shortest_rewrite = 3;

// The line that holds an offset, with its line end. Empty at the end of a finished text.
ByteSpan line_around(const Text& text, ByteOffset offset) {
  const LineIndex line = text.line_at(offset);
  if (line >= text.line_count()) return {offset, offset};
  return {text.line_start(line), text.line_start(line + 1)};
}

ByteOffset shown_begin(const RowContext& context, Side side, ByteOffset offset) {
  const Text& text = context.text(side);
  const ByteSpan line = line_around(text, offset);
  if (line.size() <= context.line_limit || offset - line.begin <= window) return line.begin;
  return static_cast<ByteOffset>(character_start(text.str(), offset - window));
}

ByteOffset shown_end(const RowContext& context, Side side, ByteOffset offset) {
  const Text& text = context.text(side);
  const ByteSpan line = line_around(text, offset);
  if (line.size() <= context.line_limit || line.end - offset <= window + 2) return line.end;
  return static_cast<ByteOffset>(character_start(text.str(), offset + window));
}

// Grows the group to show one more change.
void reach_past(const RowContext& context, const Change& change, WordGroup& group) {
  ByteOffset old_end = change.old_region.bytes.end;
  ByteOffset new_end = change.new_region.bytes.end;
  if (!starts_line(context.old_text(), old_end) || !starts_line(context.new_text(), new_end)) {
    old_end = shown_end(context, Side::old_side, old_end);
    new_end = shown_end(context, Side::new_side, new_end);
  }
  group.old_bytes.end = old_end;
  group.new_bytes.end = new_end;
}

bool touches(const RowContext& context, const WordGroup& group, const Change& change) {
  return shown_begin(context, Side::old_side, change.old_region.bytes.begin) <
             group.old_bytes.end ||
         shown_begin(context, Side::new_side, change.new_region.bytes.begin) < group.new_bytes.end;
}

ByteSpan clamped(ByteSpan span, ByteSpan bounds) {
  return {std::clamp(span.begin, bounds.begin, bounds.end),
          std::clamp(span.end, bounds.begin, bounds.end)};
}

}  // namespace

bool is_block(const RowContext& context, const Change& change) {
  if (context.report.unit == Unit::line || change.copy || context.copy != nullptr) return true;
  const bool whole = is_whole_lines(context.old_text(), change.old_region.bytes) &&
                     is_whole_lines(context.new_text(), change.new_region.bytes);
  if (!is_move(change)) return whole && change.kind != ChangeKind::spacing;
  const Move& move = context.report.move(change.move);
  if (is_read_where_it_left(context.report, move)) return true;
  if (!move.reordering) return is_long(move) || (whole && has_whole_ends(context.report, move));
  // Such a block is drawn as unchanged lines, with no room for a word about its white space.
  return whole && has_whole_ends(context.report, move) && link_edits(move).is_verbatim;
}

bool WordGroup::is_only_whitespace() const {
  return std::all_of(changes.begin(), changes.end(),
                     [](const Change& change) { return change.kind == ChangeKind::whitespace; });
}

WordGroup first_group(const RowContext& context, std::span<const Change> changes,
                      ByteSpan old_bounds, ByteSpan new_bounds) {
  WordGroup group;
  group.old_bytes.begin =
      shown_begin(context, Side::old_side, changes.front().old_region.bytes.begin);
  group.new_bytes.begin =
      shown_begin(context, Side::new_side, changes.front().new_region.bytes.begin);
  std::size_t count = 0;
  do {
    reach_past(context, changes[count++], group);
    if (count == changes.size()) break;
    if (const Change& next = changes[count]; is_block(context, next)) {
      old_bounds.end = std::max(old_bounds.begin, next.old_region.bytes.begin);
      new_bounds.end = std::max(new_bounds.begin, next.new_region.bytes.begin);
      break;
    }
  } while (touches(context, group, changes[count]));
  return {changes.first(count), clamped(group.old_bytes, old_bounds),
          clamped(group.new_bytes, new_bounds)};
}

std::optional<Change> as_rewrite(const RowContext& context, const WordGroup& group) {
  if (group.changes.size() < 2) return std::nullopt;
  const Change whole{context.old_text().region(group.old_bytes),
                     context.new_text().region(group.new_bytes)};
  if (std::max(whole.old_region.lines.size(), whole.new_region.lines.size()) < shortest_rewrite ||
      whole.old_region != context.old_text().region(whole.old_region.lines) ||
      whole.new_region != context.new_text().region(whole.new_region.lines)) {
    return std::nullopt;
  }
  const auto letters = [&](const Change& change) {
    return std::uint64_t{count_letters(context.old_text().str(change.old_region.bytes))} +
           count_letters(context.new_text().str(change.new_region.bytes));
  };
  std::uint64_t changed = 0;
  for (const Change& change : group.changes) {
    if (is_move(change)) return std::nullopt;
    if (change.kind == ChangeKind::content) changed += letters(change);
  }
  if (changed * 100 <= letters(whole) * most_changed_percent) return std::nullopt;
  return whole;
}

Region without_scraps(const RowContext& context, Side side, ByteSpan bytes, ByteSpan bounds) {
  const Text& text = context.text(side);
  const auto is_scrap = [&](ByteSpan part, ByteSpan line) {
    return line.size() > context.line_limit || is_blank(text.str(part));
  };
  const ByteSpan first = line_around(text, bytes.begin);
  const ByteSpan head{bytes.begin, std::min(first.end, bytes.end)};
  if (head.begin > std::max(first.begin, bounds.begin) && is_scrap(head, first)) {
    bytes.begin = head.end;
  }
  const ByteSpan last = line_around(text, bytes.end);
  const ByteSpan tail{std::max(last.begin, bytes.begin), bytes.end};
  if (tail.end < bounds.end && is_scrap(tail, last)) bytes.end = tail.begin;
  return text.region(bytes);
}

}  // namespace swapdiff
