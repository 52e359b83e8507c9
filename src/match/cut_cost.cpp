#include "match/cut_cost.h"

#include <algorithm>
#include <optional>

namespace swapdiff {
namespace {

// The weights for lines are the ones fitted for git's indent heuristic, so that a plain insertion
// lands where git's users expect it.
constexpr int per_depth_step = 60;
constexpr int at_start_of_text = 1;
constexpr int at_end_of_text = 21;
constexpr int per_blank_line = -30;
constexpr int per_blank_line_below = 6;
struct StepPenalty {
  int tight;
  int across_blank;
};
constexpr StepPenalty into_block = {-4, 10};
constexpr StepPenalty between_blocks = {24, 17};
constexpr StepPenalty out_of_block = {23, 17};

constexpr int most_blank_lines = 20;

/// The nearest line with text on one side of a cut, and the blank lines before it.
struct Neighbour {
  int blank_lines = 0;
  std::optional<int> depth;
  LineIndex line = 0;
};

Neighbour read_from(const Text& text, LineIndex line, int step) {
  Neighbour found;
  for (; line < text.line_count(); line += step) {
    if (!is_blank(text.line(line))) return {found.blank_lines, indentation(text.line(line)), line};
    if (++found.blank_lines == most_blank_lines) return {found.blank_lines, 0, line};
  }
  return found;
}

StepPenalty penalty_of_step(const Text& text, int depth_above, const Neighbour& below) {
  const int depth = below.depth.value_or(depth_above);
  if (depth == depth_above) return {0, 0};
  if (depth > depth_above) return into_block;
  const bool reopens =
      below.blank_lines == 0 && read_from(text, below.line + 1, 1).depth.value_or(0) > depth;
  return reopens ? between_blocks : out_of_block;
}

CutCost cost_before_line(const Text& text, LineIndex line) {
  const Neighbour above = read_from(text, line - 1, -1);
  const Neighbour below = read_from(text, line, 1);
  const bool at_end = line == text.line_count();
  const int blanks_below = at_end ? 1 : below.blank_lines;
  const int blanks = above.blank_lines + blanks_below;
  int penalty = (line == 0 ? at_start_of_text : 0) + (at_end ? at_end_of_text : 0) +
                per_blank_line * blanks + per_blank_line_below * blanks_below;
  if (above.depth) {
    const StepPenalty step = penalty_of_step(text, *above.depth, below);
    penalty += blanks > 0 ? step.across_blank : step.tight;
  }
  return {below.depth.value_or(-1), penalty};
}

bool is_mark_among(std::string_view word, std::string_view characters) {
  return word.size() == 1 && is_one_of(word.front(), characters);
}

int line_breaks_before(const Units& words, Position at) {
  const std::string_view space = words.text().str(words.space_before(at));
  return static_cast<int>(
      std::max(std::ranges::count(space, '\n'), std::ranges::count(space, '\r')));
}

CutCost cost_before_word(const Units& words, Position at) {
  if (at == 0 || at == words.size()) return {0, -8};
  int penalty = -3 * std::min(line_breaks_before(words, at), 2);
  if (words.space_before(at).empty()) penalty += 2;
  if (ends_sentence(words, at - 1)) penalty -= 4;
  if (is_mark_among(words.str(at - 1), ",;:}")) penalty -= 2;
  if (is_mark_among(words.str(at), ".,;:!?)]}")) penalty += 1;
  return {0, penalty};
}

}  // namespace

bool CutCost::no_worse_than(CutCost other) const {
  const int deeper = static_cast<int>(depth > other.depth) - static_cast<int>(depth < other.depth);
  return per_depth_step * deeper + penalty <= other.penalty;
}

CutCost cost_of_cutting(const Units& units, Position at) {
  return units.by_line() ? cost_before_line(units.text(), units.line(at))
                         : cost_before_word(units, at);
}

bool ends_sentence(const Units& words, Position at) {
  const std::string_view word = words.str(at);
  if (word == "。" || word == "！" || word == "？") return true;
  return is_mark_among(word, ".!?") && !words.space_before(at + 1).empty();
}

}  // namespace swapdiff
