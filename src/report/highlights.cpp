#include "report/highlights.h"

#include <algorithm>

#include "align/gaps.h"
#include "text/characters.h"
#include "text/hash.h"
#include "text/words.h"

namespace swapdiff {
namespace {

constexpr LineIndex most_lines_together = 400;
// Where no line keeps a third of its bytes, highlights would only be clutter.
constexpr std::uint64_t least_share_kept = 3;

/// The words of one side of a change, and which of them the other side has too.
struct Words {
  const Text* text = nullptr;
  std::vector<ByteSpan> spans;
  std::vector<bool> kept;

  [[nodiscard]] std::string_view str(SymbolSpan words) const {
    return text->str({spans[words.begin].begin, spans[words.end - 1].end});
  }
};

void mark_common_words(Sides<Words>& words) {
  Sides<std::vector<Symbol>> hashes;
  for (const Side side : both_sides) {
    hashes[side].reserve(words[side].spans.size());
    for (const ByteSpan word : words[side].spans) {
      hashes[side].push_back(hash_text(words[side].text->str(word)));
    }
    words[side].kept.resize(words[side].spans.size());
  }
  const std::size_t size = hashes.old_side.size() + hashes.new_side.size();
  for (const Run run : myers(hashes.old_side, hashes.new_side, {std::uint64_t{32} * size}).runs) {
    for (Position k = 0; k < run.length; ++k) {
      const SymbolSpan old_word = {run.old_begin + k, run.old_begin + k + 1};
      const SymbolSpan new_word = {run.new_begin + k, run.new_begin + k + 1};
      if (words.old_side.str(old_word) != words.new_side.str(new_word)) continue;
      words.old_side.kept[old_word.begin] = true;
      words.new_side.kept[new_word.begin] = true;
    }
  }
}

bool is_recognisable(const Words& words, SymbolSpan line, bool is_only_line) {
  std::uint64_t kept = 0;
  std::uint64_t all = 0;
  bool keeps_letters = false;
  for (Position at = line.begin; at < line.end; ++at) {
    all += words.spans[at].size();
    if (!words.kept[at]) continue;
    kept += words.spans[at].size();
    keeps_letters = keeps_letters || count_letters(words.str({at, at + 1}), 1) > 0;
  }
  return is_only_line ? keeps_letters || kept * least_share_kept >= all
                      : keeps_letters && kept * least_share_kept >= all;
}

void highlight_line(const Words& words, SymbolSpan line, std::vector<ByteSpan>& highlights) {
  for (Position at = line.begin; at < line.end; ++at) {
    if (words.kept[at]) continue;
    if (at > line.begin && !words.kept[at - 1]) {
      highlights.back().end = words.spans[at].end;
    } else {
      highlights.push_back(words.spans[at]);
    }
  }
}

/// Marks every changed word, and returns whether any line is still recognisable.
bool highlight_together(Sides<LineSpan> lines, Sides<const Text*> texts,
                        Sides<std::vector<ByteSpan>*> highlights) {
  bool recognisable = false;
  Sides<Words> words;
  for (const Side side : both_sides) {
    words[side].text = texts[side];
    words[side].spans = split_words(texts[side]->str(), texts[side]->region(lines[side]).bytes);
  }
  mark_common_words(words);
  const bool one_for_one = lines.old_side.size() == 1 && lines.new_side.size() == 1;
  for (const Side side : both_sides) {
    const std::vector<ByteSpan>& spans = words[side].spans;
    SymbolSpan in_line;
    for (LineIndex line = lines[side].begin; line < lines[side].end; ++line) {
      in_line.begin = in_line.end;
      const ByteOffset end = texts[side]->line_start(line + 1);
      while (in_line.end < spans.size() && spans[in_line.end].begin < end) ++in_line.end;
      recognisable =
          recognisable || (!in_line.empty() && is_recognisable(words[side], in_line, one_for_one));
      highlight_line(words[side], in_line, *highlights[side]);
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
