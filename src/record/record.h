#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

// What became of each changed line. Every count that a view gives is a sum over these.
namespace swapdiff {

enum class Fate : std::uint8_t {
  deleted,
  inserted,
  respaced,  ///< It differs only in white space that may have meaning, its line end or encoding.
  moved,     ///< As it is at the other end of its move.
  copied,    ///< The same for a copy.
  layout,
  replaced,  ///< Stated replacements turn it into its partner.
  repeated,  ///< Part of a hunk that an earlier file has too.
  listed,    ///< Of a lock file, whose list of packages accounts for it.
  spacing,   ///< A blank line beside an end of a move.
};

struct ChangedLine {
  using Link = std::variant<std::monostate, MoveId, CopyId>;

  LineIndex line = 0;
  Fate fate = Fate::layout;
  bool needs_reading = false;
  /// It is the first line of a link or a repeated hunk whose place needs reading.
  bool stands_for_place = false;
  /// False for a line, usually a brace, that git's diff keeps and ours takes along with its block.
  bool is_counted = true;
  /// The move or copy that it is part of, edited or not.
  Link link{};
  /// The line that it was or became: at the other end of its link, or else in its own file.
  std::optional<LineIndex> partner{};

  /// Whether its text came or went, and did not only change places.
  [[nodiscard]] bool is_edited() const { return fate != Fate::moved && fate != Fate::spacing; }
};

/// The changed lines of one file. It leaves out those that an option ignores, those that only a
/// conversion of the whole file changes, and all of a generated file.
class Record {
 public:
  Record() = default;
  explicit Record(Sides<std::vector<ChangedLine>> lines) : lines_(std::move(lines)) {}

  /// In order.
  [[nodiscard]] std::span<const ChangedLine> lines(Side side) const { return lines_[side]; }
  [[nodiscard]] std::span<const ChangedLine> lines(Side side, LineSpan within) const;
  /// Null for a line that did not change.
  [[nodiscard]] const ChangedLine* find(Side side, LineIndex line) const;

  [[nodiscard]] bool needs_reading(Side side, LineIndex line) const {
    const ChangedLine* found = find(side, line);
    return found != nullptr && found->needs_reading;
  }

 private:
  Sides<std::vector<ChangedLine>> lines_;
};

[[nodiscard]] const Record& record_of(const FileDiff& file);

/// Whether a move goes to a hidden file, and has more to show than its banner says.
[[nodiscard]] bool is_read_where_it_left(const Report& report, const Move& move);

/// Those of some changed lines, which are in order, that lie in a span.
template <class Line>
[[nodiscard]] std::span<Line> lines_within(std::span<Line> all, LineSpan within) {
  const auto first = std::ranges::lower_bound(all, within.begin, {}, &ChangedLine::line);
  const auto last = first + std::min<std::ptrdiff_t>(within.size(), all.end() - first);
  return {first, std::ranges::lower_bound(first, last, within.end, {}, &ChangedLine::line)};
}

}  // namespace swapdiff
