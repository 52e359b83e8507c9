#include "report/highlights.h"

#include <algorithm>
#include <span>

#include "align/word_alignment.h"
#include "text/characters.h"

namespace swapdiff {
namespace {

using Words = std::span<const WordAlignment::Word>;

constexpr LineIndex most_lines_together = 400;
// Where no line keeps a third of its bytes, highlights would only be clutter.
constexpr std::uint64_t least_share_kept = 3;

bool is_recognisable(const Text& text, Words line, bool is_only_line) {
  std::uint64_t kept = 0;
  std::uint64_t all = 0;
  bool keeps_letters = false;
  for (const WordAlignment::Word& word : line) {
    all += word.bytes.size();
    if (!word.kept) continue;
    kept += word.bytes.size();
    keeps_letters = keeps_letters || count_letters(text.str(word.bytes), 1) > 0;
  }
  return is_only_line ? keeps_letters || kept * least_share_kept >= all
                      : keeps_letters && kept * least_share_kept >= all;
}

void highlight_line(Words line, std::vector<ByteSpan>& highlights) {
  bool follows_one = false;
  for (const WordAlignment::Word& word : line) {
    if (!word.kept && !follows_one) highlights.push_back(word.bytes);
    if (!word.kept) highlights.back().end = word.bytes.end;
    follows_one = !word.kept;
  }
}

/// Marks every changed word, and returns whether any line is still recognisable.
bool highlight_together(Sides<LineSpan> lines, Sides<const Text*> texts,
                        Sides<std::vector<ByteSpan>*> highlights) {
  const WordAlignment alignment = align_words(texts, lines);
  const bool one_for_one = lines.old_side.size() == 1 && lines.new_side.size() == 1;
  bool recognisable = false;
  for (const Side side : both_sides) {
    for (Words rest = alignment.words[side]; !rest.empty();) {
      const Words line = {rest.begin(), std::ranges::upper_bound(rest, rest.front().line, {},
                                                                 &WordAlignment::Word::line)};
      recognisable = recognisable || is_recognisable(*texts[side], line, one_for_one);
      highlight_line(line, *highlights[side]);
      rest = rest.subspan(line.size());
    }
  }
  return recognisable;
}

}  // namespace

void add_highlights(const std::vector<Change>& changes, Sides<const Text*> texts,
                    Sides<std::vector<ByteSpan>*> highlights) {
  for (const Change& change : changes) {
    const Sides<LineSpan> lines = {change.old_region.lines, change.new_region.lines};
    if (change.kind != ChangeKind::content || lines.old_side.empty() || lines.new_side.empty()) {
      continue;
    }
    const Sides<std::size_t> before = {highlights.old_side->size(), highlights.new_side->size()};
    bool recognisable = false;
    if (std::max(lines.old_side.size(), lines.new_side.size()) <= most_lines_together) {
      recognisable = highlight_together(lines, texts, highlights);
    } else if (lines.old_side.size() == lines.new_side.size()) {
      for (LineIndex k = 0; k < lines.old_side.size(); ++k) {
        const LineIndex old_line = lines.old_side.begin + k;
        const LineIndex new_line = lines.new_side.begin + k;
        recognisable |= highlight_together({{old_line, old_line + 1}, {new_line, new_line + 1}},
                                           texts, highlights);
      }
    }
    if (recognisable) continue;
    for (const Side side : both_sides) highlights[side]->resize(before[side]);
  }
}

}  // namespace swapdiff
