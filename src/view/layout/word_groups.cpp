#include "view/layout/word_groups.h"

#include <algorithm>

#include "text/characters.h"
#include "text/shared_ends.h"
#include "view/facts.h"
#include "view/glyph.h"

namespace swapdiff {
namespace {

/// The bytes shown on each side of a change in a very long line.
constexpr std::uint32_t window = 40;
/// A move that touches more lines gets a banner, even if it starts or ends inside a line.
constexpr std::uint32_t longest_inline_move = 4;

/// Several lines count as rewritten when more than this percentage of their letters changed.
constexpr std::uint64_t most_changed_percent = 60;
constexpr std::uint32_t shortest_rewrite = 3;

// The line that holds an offset, with its line end. Empty at the end of a finished text.
ByteSpan line_around(const Text& text, ByteOffset offset) {
  const LineIndex line = text.line_at(offset);
  if (line >= text.line_count()) return {offset, offset};
  return {text.line_start(line), text.line_start(line + 1)};
}

bool is_first_word(const Text& text, ByteOffset offset) {
  return trim_end(text.str({line_around(text, offset).begin, offset})).empty();
}

// The start of a line from which only white space separates an offset.
std::optional<ByteOffset> nearby_boundary(const Text& text, ByteOffset offset) {
  const ByteSpan line = line_around(text, offset);
  if (offset == line.begin) return offset;
  if (is_blank(text.str({offset, line.end}))) return line.end;
  if (is_first_word(text, offset)) return line.begin;
  return std::nullopt;
}

bool starts_line(const Text& text, ByteOffset offset) {
  return line_around(text, offset).begin == offset;
}

// The first word of the next line, from the end of a line that is followed by words. Otherwise the
// offset itself.
ByteOffset next_word(const Text& text, ByteOffset offset) {
  const ByteSpan line = line_around(text, offset);
  if (!is_blank(text.str({offset, line.end}))) return offset;
  const std::string_view rest = trim_start(text.str(line_around(text, line.end)));
  const bool has_next = line.end < text.str().size() && !rest.empty();
  return has_next ? static_cast<ByteOffset>(rest.data() - text.str().data()) : offset;
}

// Blank lines that came or went, where that is all that a change of white space does.
std::optional<Change> as_blank_lines(const Scope& scope, const Change& change) {
  ByteSpan before = change.old_region.bytes;
  ByteSpan after = change.new_region.bytes;
  const std::string_view old_space = scope.old_text().str(before);
  const std::string_view new_space = scope.new_text().str(after);
  const std::string_view same = old_space.substr(0, shared_ends(old_space, new_space).prefix);
  const auto lines = static_cast<ByteOffset>(same.find_last_of('\n') + 1);
  const auto [prefix, suffix] = shared_ends(old_space.substr(lines), new_space.substr(lines));
  if (lines + prefix + suffix < std::min(before.size(), after.size())) return std::nullopt;

  const ByteOffset rest = std::min(before.size(), after.size()) - lines;
  before = {before.begin + lines, before.end - rest};
  after = {after.begin + lines, after.end - rest};
  const bool whole =
      starts_line(scope.old_text(), before.begin) && starts_line(scope.old_text(), before.end) &&
      starts_line(scope.new_text(), after.begin) && starts_line(scope.new_text(), after.end) &&
      old_space.substr(old_space.size() - rest) == new_space.substr(new_space.size() - rest);
  if (!whole) return std::nullopt;
  return Change{scope.old_text().region(before), scope.new_text().region(after), change.kind};
}

ByteOffset shown_begin(const Scope& scope, Side side, ByteOffset offset) {
  const Text& text = scope.text(side);
  const ByteSpan line = line_around(text, offset);
  if (line.size() <= scope.line_limit || offset - line.begin <= window) return line.begin;
  return static_cast<ByteOffset>(character_start(text.str(), offset - window));
}

ByteOffset shown_end(const Scope& scope, Side side, ByteOffset offset) {
  const Text& text = scope.text(side);
  const ByteSpan line = line_around(text, offset);
  if (line.size() <= scope.line_limit || line.end - offset <= window + 2) return line.end;
  return static_cast<ByteOffset>(character_start(text.str(), offset + window));
}

// Grows the group to show one more change.
void reach_past(const Scope& scope, const Change& change, WordGroup& group) {
  ByteOffset old_end = change.old_region.bytes.end;
  ByteOffset new_end = change.new_region.bytes.end;
  if (!starts_line(scope.old_text(), old_end) || !starts_line(scope.new_text(), new_end)) {
    old_end = shown_end(scope, Side::old_side, old_end);
    new_end = shown_end(scope, Side::new_side, new_end);
  }
  group.old_bytes.end = std::max(group.old_bytes.end, old_end);
  group.new_bytes.end = std::max(group.new_bytes.end, new_end);
}

bool touches(const Scope& scope, const WordGroup& group, const Change& change) {
  return shown_begin(scope, Side::old_side, change.old_region.bytes.begin) < group.old_bytes.end ||
         shown_begin(scope, Side::new_side, change.new_region.bytes.begin) < group.new_bytes.end;
}

ByteSpan clamped(ByteSpan span, ByteSpan bounds) {
  return {std::clamp(span.begin, bounds.begin, bounds.end),
          std::clamp(span.end, bounds.begin, bounds.end)};
}

}  // namespace

std::vector<Change> with_better_places(const Scope& scope, std::span<const Change> changes) {
  std::vector<Change> placed(changes.begin(), changes.end());
  Sides<ByteOffset> reached;
  for (Change& change : placed) {
    for (const Side side : both_sides) {
      Region& region = side == Side::old_side ? change.old_region : change.new_region;
      if (region.empty() && (change.kind == ChangeKind::content || is_move(change))) {
        const Text& text = scope.text(side);
        ByteOffset place = std::max(region.bytes.begin, reached[side]);
        const ByteOffset other = region_of(change, opposite(side)).bytes.begin;
        if (is_first_word(scope.text(opposite(side)), other)) place = next_word(text, place);
        region = text.region(ByteSpan{place, place});
      }
      reached[side] = region.bytes.end;
    }
  }
  return placed;
}

std::optional<Region> as_whole_lines(const Text& text, const Region& region) {
  const std::optional<ByteOffset> begin = nearby_boundary(text, region.bytes.begin);
  if (!begin) return std::nullopt;
  const std::optional<ByteOffset> end = nearby_boundary(text, region.bytes.end);
  if (!end) return std::nullopt;
  return text.region(ByteSpan{*begin, *end});
}

std::optional<Change> as_block(const Scope& scope, const Change& change) {
  if (scope.report.unit == Unit::line) return change;
  if (change.kind == ChangeKind::whitespace || change.kind == ChangeKind::spacing) {
    return as_blank_lines(scope, change);
  }
  const std::optional<Region> before = as_whole_lines(scope.old_text(), change.old_region);
  const std::optional<Region> after = as_whole_lines(scope.new_text(), change.new_region);
  if (before && after) return Change{*before, *after, change.kind, change.move};
  const std::uint32_t lines =
      std::max(change.old_region.lines.size(), change.new_region.lines.size());
  if (!is_move(change) || lines <= longest_inline_move) return std::nullopt;
  return Change{before.value_or(change.old_region), after.value_or(change.new_region), change.kind,
                change.move};
}

bool WordGroup::is_only_whitespace() const {
  return std::all_of(changes.begin(), changes.end(),
                     [](const Change& change) { return change.kind == ChangeKind::whitespace; });
}

WordGroup first_group(const Scope& scope, std::span<const Change> changes, ByteSpan old_bounds,
                      ByteSpan new_bounds) {
  WordGroup group;
  group.old_bytes.begin =
      shown_begin(scope, Side::old_side, changes.front().old_region.bytes.begin);
  group.new_bytes.begin =
      shown_begin(scope, Side::new_side, changes.front().new_region.bytes.begin);
  std::size_t count = 0;
  do {
    reach_past(scope, changes[count++], group);
    if (count == changes.size()) break;
    if (const std::optional<Change> block = as_block(scope, changes[count])) {
      old_bounds.end = std::max(old_bounds.begin, block->old_region.bytes.begin);
      new_bounds.end = std::max(new_bounds.begin, block->new_region.bytes.begin);
      break;
    }
  } while (touches(scope, group, changes[count]));
  return {changes.first(count), clamped(group.old_bytes, old_bounds),
          clamped(group.new_bytes, new_bounds)};
}

std::optional<Change> as_rewrite(const Scope& scope, const WordGroup& group) {
  if (group.changes.size() < 2) return std::nullopt;
  const Change whole{scope.old_text().region(group.old_bytes),
                     scope.new_text().region(group.new_bytes)};
  if (std::max(whole.old_region.lines.size(), whole.new_region.lines.size()) < shortest_rewrite ||
      whole.old_region != scope.old_text().region(whole.old_region.lines) ||
      whole.new_region != scope.new_text().region(whole.new_region.lines)) {
    return std::nullopt;
  }
  const auto letters = [&](const Change& change) {
    return std::uint64_t{count_letters(scope.old_text().str(change.old_region.bytes))} +
           count_letters(scope.new_text().str(change.new_region.bytes));
  };
  std::uint64_t changed = 0;
  for (const Change& change : group.changes) {
    if (is_move(change)) return std::nullopt;
    if (change.kind == ChangeKind::content) changed += letters(change);
  }
  if (changed * 100 <= letters(whole) * most_changed_percent) return std::nullopt;
  return whole;
}

Region without_scraps(const Text& text, ByteSpan bytes, ByteSpan bounds) {
  const auto is_scrap = [&](ByteSpan part, ByteSpan line) {
    return line.size() > Scope::usual_line_limit || is_blank(text.str(part));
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
