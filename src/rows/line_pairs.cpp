#include "rows/line_pairs.h"

#include "alignment/word_alignment.h"

namespace swapdiff {

std::vector<LinePair> pair_lines(const Text& old_text, LineSpan old_lines, const Text& new_text,
                                 LineSpan new_lines) {
  // Unrelated lines often share a keyword or a ");".
  constexpr std::uint32_t chance_resemblance = 4;
  std::vector<LinePair> pairs;
  const auto pair_from_top = [&](LineIndex old_end, LineIndex new_end) {
    while (old_lines.begin < old_end || new_lines.begin < new_end) {
      LinePair& pair = pairs.emplace_back();
      if (old_lines.begin < old_end) pair.old_line = old_lines.begin++;
      if (new_lines.begin < new_end) pair.new_line = new_lines.begin++;
    }
  };
  if (old_lines.size() != new_lines.size()) {
    for (const LineMatch& match :
         align_words({&old_text, &new_text}, Sides<LineSpan>{old_lines, new_lines})
             .line_matches()) {
      if (match.shared <= chance_resemblance) continue;
      pair_from_top(match.line.old_side, match.line.new_side);
      pair_from_top(match.line.old_side + 1, match.line.new_side + 1);
    }
  }
  pair_from_top(old_lines.end, new_lines.end);
  return pairs;
}

}  // namespace swapdiff
