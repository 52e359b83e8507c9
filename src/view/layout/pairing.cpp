#include "view/layout/pairing.h"

#include <algorithm>
#include <cstdint>

#include "text/characters.h"
#include "text/shared_ends.h"

namespace swapdiff {
namespace {

/// Past this many candidate pairs for each row, lines are simply paired from the top.
constexpr std::uint64_t most_candidates_per_row = 64;
/// Unrelated lines often share a keyword or a ");".
constexpr std::size_t chance_resemblance = 4;

struct Lines {
  const Text& text;
  LineSpan span;

  [[nodiscard]] std::string_view operator[](std::uint32_t index) const {
    return trim_start(text.line(span.begin + index));
  }
};

std::size_t resemblance(std::string_view a, std::string_view b) {
  const auto [prefix, suffix] = shared_ends(a, b);
  return prefix + suffix > chance_resemblance ? prefix + suffix : 0;
}

// For each line of `few`, how many lines of `many` above its partner have none.
std::vector<std::uint32_t> best_shifts(const Lines& few, const Lines& many) {
  const std::uint32_t count = few.span.size();
  const std::uint32_t choices = many.span.size() - count + 1;
  std::vector<std::uint32_t> shifts(count);
  if (choices == 1 || std::min(count, choices) > most_candidates_per_row) return shifts;

  // The best total for the lines up to one, with none of them shifted further than given.
  std::vector<std::size_t> table(std::size_t{count} * choices);
  const auto best = [&](std::uint32_t line, std::uint32_t shift) -> std::size_t& {
    return table[std::size_t{line} * choices + shift];
  };
  for (std::uint32_t line = 0; line < count; ++line) {
    for (std::uint32_t shift = 0; shift < choices; ++shift) {
      const std::size_t here =
          resemblance(few[line], many[line + shift]) + (line > 0 ? best(line - 1, shift) : 0);
      best(line, shift) = std::max(here, shift > 0 ? best(line, shift - 1) : 0);
    }
  }
  for (std::uint32_t line = count, shift = choices - 1; line-- > 0;) {
    while (shift > 0 && best(line, shift - 1) == best(line, shift)) --shift;
    shifts[line] = shift;
  }
  return shifts;
}

}  // namespace

std::vector<LinePair> pair_lines(const Text& old_text, LineSpan old_lines, const Text& new_text,
                                 LineSpan new_lines) {
  const bool grew = old_lines.size() <= new_lines.size();
  const Lines before{old_text, old_lines};
  const Lines after{new_text, new_lines};
  const Lines& few = grew ? before : after;
  const Lines& many = grew ? after : before;
  const auto of_few = grew ? &LinePair::old_line : &LinePair::new_line;
  const auto of_many = grew ? &LinePair::new_line : &LinePair::old_line;

  std::vector<LinePair> pairs(many.span.size());
  for (std::uint32_t i = 0; i < pairs.size(); ++i) pairs[i].*of_many = many.span.begin + i;
  const std::vector<std::uint32_t> shifts = best_shifts(few, many);
  for (std::uint32_t i = 0; i < shifts.size(); ++i) {
    pairs[i + shifts[i]].*of_few = few.span.begin + i;
  }
  return pairs;
}

}  // namespace swapdiff
