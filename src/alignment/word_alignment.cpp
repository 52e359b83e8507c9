#include "alignment/word_alignment.h"

#include <algorithm>

#include "document/hash.h"
#include "document/words.h"
#include "match/runs.h"

namespace swapdiff {
namespace {

constexpr std::uint64_t steps_per_word = 48;

/// Each pair of lines with a word in common. A line may be in several, which are then neighbours.
std::vector<LineMatch> touching_lines(const WordAlignment& alignment) {
  std::vector<LineMatch> matches;
  for (const Run run : alignment.runs) {
    for (Position k = 0; k < run.length; ++k) {
      const WordAlignment::Word& before = alignment.words.old_side[run.old_begin + k];
      const LineIndex after = alignment.words.new_side[run.new_begin + k].line;
      if (matches.empty() || matches.back().line.old_side != before.line ||
          matches.back().line.new_side != after) {
        matches.push_back({{before.line, after}});
      }
      matches.back().shared += before.bytes.size();
    }
  }
  return matches;
}

}  // namespace

std::vector<LineMatch> WordAlignment::line_matches() const {
  const std::vector<LineMatch> all = touching_lines(*this);
  // For the first n of them: the most that they can share, and how many lie clear of the nth.
  std::vector<std::uint64_t> best(all.size() + 1);
  std::vector<std::size_t> clear(all.size() + 1);
  for (std::size_t n = 1, before = 0; n <= all.size(); ++n) {
    const Sides<LineIndex> line = all[n - 1].line;
    while (all[before].line.old_side < line.old_side && all[before].line.new_side < line.new_side)
      ++before;
    clear[n] = before;
    best[n] = std::max(best[n - 1], best[before] + all[n - 1].shared);
  }
  std::vector<LineMatch> chosen;
  for (std::size_t n = all.size(); n > 0; n = best[n] == best[n - 1] ? n - 1 : clear[n]) {
    if (best[n] != best[n - 1]) chosen.push_back(all[n - 1]);
  }
  return {chosen.rbegin(), chosen.rend()};
}

WordAlignment align_words(Sides<const Text*> texts, Sides<LineSpan> lines) {
  Sides<std::vector<WordAlignment::Word>> words;
  for (const Side side : both_sides) {
    const Text& text = *texts[side];
    const std::vector<ByteSpan> spans = split_words(text.str(), text.region(lines[side]).bytes);
    words[side].reserve(spans.size());
    LineIndex line = lines[side].begin;
    for (const ByteSpan word : spans) {
      while (text.line_start(line + 1) <= word.begin) ++line;
      words[side].push_back({word, line});
    }
  }
  return align_words(texts, std::move(words));
}

WordAlignment align_words(Sides<const Text*> texts, Sides<std::vector<WordAlignment::Word>> words) {
  WordAlignment alignment = {std::move(words), {}};
  Sides<std::vector<Symbol>> hashes;
  for (const Side side : both_sides) {
    hashes[side].reserve(alignment.words[side].size());
    for (const WordAlignment::Word& word : alignment.words[side]) {
      hashes[side].push_back(hash_text(texts[side]->str(word.bytes)));
    }
  }
  const std::size_t size = hashes.old_side.size() + hashes.new_side.size();
  for (const Run run : myers(hashes.old_side, hashes.new_side, {steps_per_word * size}).runs) {
    for (Position k = 0; k < run.length; ++k) {
      WordAlignment::Word& before = alignment.words.old_side[run.old_begin + k];
      WordAlignment::Word& after = alignment.words.new_side[run.new_begin + k];
      if (texts.old_side->str(before.bytes) != texts.new_side->str(after.bytes)) continue;
      before.kept = after.kept = true;
      append_run(alignment.runs, {run.old_begin + k, run.new_begin + k, 1});
    }
  }
  return alignment;
}

}  // namespace swapdiff
