#include "alignment/segments.h"

#include <algorithm>
#include <span>

#include "alignment/word_alignment.h"
#include "document/characters.h"
#include "document/encoded_data.h"
#include "document/margins.h"
#include "document/words.h"

namespace swapdiff {
namespace {

using Word = WordAlignment::Word;
using Words = std::vector<Word>;

bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}

bool is_operator(char byte) {
  return std::string_view("=!<>&|+-*/%:").find(byte) != std::string_view::npos;
}

/// Whether a person reads on across a place where two words touch.
bool reads_on(std::string_view text, ByteSpan first, ByteOffset at) {
  if (is_operator(text[at])) return is_operator(text[at - 1]);
  if (text[at] == '.')
    return is_digit(text[at - 1]) && at + 1 < text.size() && is_digit(text[at + 1]);
  return is_digit(text[at]) && text[at - 1] == '.' && first.size() > 1;
}

/// The lines of one side, and which of their margins the alignment is to pass over.
class Margins {
 public:
  Margins() = default;
  Margins(const Text& text, LineSpan lines, const Language& language) : first_(lines.begin) {
    for (LineIndex line = lines.begin; line < lines.end; ++line) {
      const LineMargin margin = margin_of(text, line, language);
      if (margin.mark.empty()) continue;
      margins_.resize(lines.size());
      margins_[line - first_] = margin;
    }
  }

  [[nodiscard]] bool empty() const { return margins_.empty(); }
  [[nodiscard]] LineMargin of(LineIndex line) const {
    return empty() ? LineMargin() : margins_[line - first_];
  }
  /// Makes a margin a word like any other. Returns whether there was one.
  bool count_as_word(LineIndex line) {
    return !empty() && !std::exchange(margins_[line - first_].bytes, {}).empty();
  }

 private:
  LineIndex first_ = 0;
  std::vector<LineMargin> margins_;
};

Words words_of(const Text& text, LineSpan lines, const Margins& margins) {
  const std::string_view all = text.str();
  const std::vector<ByteSpan> pieces = split_words(all, text.region(lines).bytes);
  Words words;
  words.reserve(pieces.size());
  LineIndex line = lines.begin;
  ByteOffset taken = 0;
  ByteOffset no_data = 0;
  for (ByteSpan piece : pieces) {
    while (text.line_start(line + 1) <= piece.begin) ++line;
    if (piece.begin < taken || piece.begin < margins.of(line).bytes.end) continue;
    if (piece.begin >= no_data && text.line_start(line + 1) - piece.begin >= least_encoded_size) {
      no_data = piece.begin + static_cast<ByteOffset>(encoded_run(all.substr(piece.begin)));
      if (is_encoded_data(text.str({piece.begin, no_data}))) piece.end = no_data;
    }
    if (!words.empty() && taken == piece.begin && reads_on(all, words.back().bytes, piece.begin)) {
      words.back().bytes.end = piece.end;
    } else {
      words.push_back({piece, line});
    }
    taken = piece.end;
  }
  return words;
}

/// Where changed words could as well stand a little earlier or later, lets them stand as whole
/// lines, or else opposite the changed words of the other side.
class Slider {
 public:
  Slider(const Text& text, Words& words, const Words& others) : text_(text), words_(words) {
    is_opposite_change_.push_back(false);
    for (const Word& word : others) {
      if (word.kept) is_opposite_change_.push_back(false);
      if (!word.kept) is_opposite_change_.back() = true;
    }
  }

  void run() {
    while (end_ < words_.size()) {
      if (words_[end_].kept) {
        begin_ = ++end_;
        ++kept_before_;
        continue;
      }
      take_neighbours();
      settle();
      begin_ = end_;
    }
  }

 private:
  void settle() {
    constexpr int reach = 32;
    for (int step = 0; step < reach && slide_up(); ++step) take_neighbours();
    std::size_t best_end = end_;
    int best = score();
    for (int step = 0; step < 2 * reach && slide_down(); ++step) {
      if (take_neighbours() || score() >= best) {
        best = score();
        best_end = end_;
      }
    }
    while (end_ > best_end && slide_up()) {
    }
  }

  bool take_neighbours() {
    const std::size_t size = end_ - begin_;
    while (begin_ > 0 && !words_[begin_ - 1].kept) --begin_;
    while (end_ < words_.size() && !words_[end_].kept) ++end_;
    return end_ - begin_ > size;
  }

  bool exchange(std::size_t kept, std::size_t changed) {
    if (text_.str(words_[kept].bytes) != text_.str(words_[changed].bytes)) return false;
    std::swap(words_[kept].kept, words_[changed].kept);
    return true;
  }

  bool slide_up() {
    if (begin_ == 0 || !exchange(begin_ - 1, end_ - 1)) return false;
    --begin_, --end_, --kept_before_;
    return true;
  }

  bool slide_down() {
    if (end_ == words_.size() || !exchange(end_, begin_)) return false;
    ++begin_, ++end_, ++kept_before_;
    return true;
  }

  [[nodiscard]] int score() const {
    const auto starts_line = [&](std::size_t at) {
      return at == 0 || at == words_.size() || words_[at - 1].line != words_[at].line;
    };
    return (starts_line(begin_) && starts_line(end_) ? 2 : 0) +
           (is_opposite_change_[kept_before_] ? 1 : 0);
  }

  const Text& text_;
  Words& words_;
  std::vector<bool> is_opposite_change_;  // By the number of kept words before the place.
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::size_t kept_before_ = 0;
};

template <class Visit>
void for_each_kept_pair(const Sides<Words>& words, const Visit& visit) {
  for (Sides<std::size_t> at;; ++at.old_side, ++at.new_side) {
    for (const Side side : both_sides) {
      while (at[side] < words[side].size() && !words[side][at[side]].kept) ++at[side];
      if (at[side] == words[side].size()) return;
    }
    visit(Sides<const Word*>{&words.old_side[at.old_side], &words.new_side[at.new_side]});
  }
}

class Segmenter {
 public:
  Segmenter(Sides<const Text*> texts, Sides<LineSpan> lines, const Language& language)
      : texts_(texts), lines_(lines) {
    for (const Side side : both_sides) margins_[side] = {*texts[side], lines[side], language};
    if (margins_.old_side.empty() || margins_.new_side.empty()) margins_ = {};
  }

  std::vector<Segment> run() && {
    align();
    if (count_changed_margins_as_words()) align();
    if (count_changed_margins_as_words()) {
      margins_ = {};
      align();
    }
    for (const Side side : both_sides) rest_[side] = words_[side];
    Sides<LineIndex> begin = {lines_.old_side.begin, lines_.new_side.begin};
    Sides<LineIndex> end = begin;
    for_each_kept_pair(words_, [&](Sides<const Word*> pair) {
      const Sides<LineIndex> line = {pair.old_side->line, pair.new_side->line};
      if (line.old_side >= end.old_side && line.new_side >= end.new_side) {
        add_segment(begin, end);
        add_lines_without_kept_words(end, line);
        begin = line;
      }
      end = {line.old_side + 1, line.new_side + 1};
    });
    add_segment(begin, end);
    add_lines_without_kept_words(end, {lines_.old_side.end, lines_.new_side.end});
    return std::move(segments_);
  }

 private:
  void align() {
    for (const Side side : both_sides) {
      words_[side] = words_of(*texts_[side], lines_[side], margins_[side]);
    }
    words_ = align_words(texts_, std::move(words_)).words;
    for (const Side side : both_sides)
      Slider(*texts_[side], words_[side], words_[opposite(side)]).run();
  }

  /// A margin changed if it has no kept word beside it, or one that had another margin.
  bool count_changed_margins_as_words() {
    if (margins_.old_side.empty()) return false;
    bool found = false;
    Sides<LineIndex> next = {lines_.old_side.begin, lines_.new_side.begin};
    const auto pass_until = [&](Side side, LineIndex line) {
      for (; next[side] < line; ++next[side]) found |= margins_[side].count_as_word(next[side]);
    };
    for_each_kept_pair(words_, [&](Sides<const Word*> pair) {
      const bool differs = margins_.old_side.of(pair.old_side->line).mark !=
                           margins_.new_side.of(pair.new_side->line).mark;
      for (const Side side : both_sides) {
        pass_until(side, pair[side]->line);
        next[side] = pair[side]->line + 1;
        if (differs) found |= margins_[side].count_as_word(pair[side]->line);
      }
    });
    for (const Side side : both_sides) pass_until(side, lines_[side].end);
    return found;
  }

  void add_lines_without_kept_words(Sides<LineIndex> begin, Sides<LineIndex> end) {
    if (end.old_side - begin.old_side != end.new_side - begin.new_side)
      return add_segment(begin, end);
    for (; begin.old_side < end.old_side; ++begin.old_side, ++begin.new_side) {
      add_segment(begin, {begin.old_side + 1, begin.new_side + 1});
    }
  }

  void add_segment(Sides<LineIndex> begin, Sides<LineIndex> end) {
    if (begin.old_side == end.old_side && begin.new_side == end.new_side) return;
    Segment& segment = segments_.emplace_back();
    Sides<ByteOffset> from;
    for (const Side side : both_sides) {
      segment.lines[side] = {begin[side], end[side]};
      from[side] = texts_[side]->line_start(begin[side]);
      for (LineIndex line = begin[side]; !margins_[side].empty() && line < end[side]; ++line) {
        const ByteSpan margin = margins_[side].of(line).bytes;
        if (!margin.empty()) segment.margins[side].push_back(margin);
      }
    }
    pass_equal_margins(segment, from);
    while (add_edit(segment, from)) {
    }
  }

  void pass_equal_margins(const Segment& segment, Sides<ByteOffset>& from) const {
    if (segment.lines.old_side.empty() || segment.lines.new_side.empty()) return;
    const LineMargin before = margins_.old_side.of(segment.lines.old_side.begin);
    const LineMargin after = margins_.new_side.of(segment.lines.new_side.begin);
    if (before.bytes.empty() || after.bytes.empty() || before.mark != after.mark) return;
    from = {before.bytes.end, after.bytes.end};
  }

  /// Adds what stands before the next kept word, and passes that word if the segment has one.
  bool add_edit(Segment& segment, Sides<ByteOffset>& from) {
    Edit edit;
    bool goes_on = false;
    for (const Side side : both_sides) {
      std::span<const Word>& rest = rest_[side];
      const auto has_word = [&] {
        return !rest.empty() && rest.front().line < segment.lines[side].end;
      };
      ByteSpan& words = edit.words[side] = {from[side], from[side]};
      for (; has_word() && !rest.front().kept; rest = rest.subspan(1)) {
        words = {words.empty() ? rest.front().bytes.begin : words.begin, rest.front().bytes.end};
      }
      goes_on = has_word();
      const ByteOffset end =
          goes_on ? rest.front().bytes.begin : texts_[side]->line_start(segment.lines[side].end);
      edit.with_margins[side] = without_blank_edges(*texts_[side], {from[side], end});
      if (!goes_on) continue;
      from[side] = rest.front().bytes.end;
      rest = rest.subspan(1);
    }
    if (!edit.with_margins.old_side.empty() || !edit.with_margins.new_side.empty()) {
      segment.edits.push_back(edit);
    }
    return goes_on;
  }

  const Sides<const Text*> texts_;
  const Sides<LineSpan> lines_;
  Sides<Margins> margins_;
  Sides<Words> words_;
  Sides<std::span<const Word>> rest_;
  std::vector<Segment> segments_;
};

}  // namespace

ByteSpan without_blank_edges(const Text& text, ByteSpan bytes) {
  const std::string_view words = trim_end(text.str(bytes));
  const ByteOffset end = bytes.begin + static_cast<ByteOffset>(words.size());
  return {end - static_cast<ByteOffset>(trim_start(words).size()), end};
}

bool is_punctuation_between(const Text& text, ByteSpan one, ByteSpan next) {
  constexpr std::size_t most_marks = 3;
  const std::string_view between = text.str({one.end, next.begin});
  return trim(between).size() <= most_marks && count_letters(between, 1) == 0 &&
         between.find('\n') == std::string_view::npos;
}

std::vector<Segment> find_segments(Sides<const Text*> texts, Sides<LineSpan> lines,
                                   const Language& language) {
  return Segmenter(texts, lines, language).run();
}

}  // namespace swapdiff
