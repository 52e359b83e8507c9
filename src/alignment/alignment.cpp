#include "alignment/alignment.h"

#include <algorithm>
#include <span>
#include <utility>

#include "document/encoded_data.h"
#include "document/shared_ends.h"
#include "document/words.h"

namespace swapdiff {
namespace {

std::array<LineIndex, 4> key_of(Sides<LineSpan> lines) {
  return {lines.old_side.begin, lines.old_side.end, lines.new_side.begin, lines.new_side.end};
}

class Aligner {
 public:
  Aligner(Documents documents, Sides<LineSpan> lines) : texts_(texts_of(documents)), lines_(lines) {
    // Leaders shift when a comment is rewrapped, which takes one on each side.
    for (const Side side : {Side::new_side, Side::old_side}) {
      for (LineIndex line = lines[side].begin; line < lines[side].end; ++line) {
        const Leader leader = documents[side]->leader_of(line);
        if (leader.mark.empty()) continue;
        leaders_[side].resize(lines[side].size());
        leaders_[side][line - lines[side].begin] = leader;
      }
      if (!leaders_[side].empty()) continue;
      leaders_ = {};
      break;
    }
  }

  Alignment run() && {
    for (const Side side : both_sides) read_tokens(side);
    pair_tokens(texts_, tokens_);
    std::vector<LineMatch> line_matches = match_lines(tokens_);
    if (!leaders_.old_side.empty()) add_changed_leaders();
    for (const Side side : both_sides) rest_[side] = tokens_[side];
    Sides<LineIndex> begin = {lines_.old_side.begin, lines_.new_side.begin};
    Sides<LineIndex> end = begin;
    for_each_kept_pair(tokens_, [&](Sides<const Token*> pair) {
      const Sides<LineIndex> line = {pair.old_side->line, pair.new_side->line};
      if (line.old_side >= end.old_side && line.new_side >= end.new_side) {
        add_segment(begin, end);
        add_lines_without_kept_tokens(end, line);
        begin = line;
      }
      end = {line.old_side + 1, line.new_side + 1};
    });
    add_segment(begin, end);
    add_lines_without_kept_tokens(end, {lines_.old_side.end, lines_.new_side.end});
    return {std::move(segments_), std::move(line_matches)};
  }

 private:
  [[nodiscard]] Leader leader(Side side, LineIndex line) const {
    return leaders_[side].empty() ? Leader() : leaders_[side][line - lines_[side].begin];
  }

  void read_tokens(Side side) {
    constexpr ByteOffset usual_token_size = 4;
    const Text& text = *texts_[side];
    tokens_[side].reserve(text.region(lines_[side]).bytes.size() / usual_token_size + 4);
    for (LineIndex line = lines_[side].begin; line < lines_[side].end; ++line) {
      const std::string_view all = text.str({0, text.line_start(line + 1)});
      ByteOffset at = std::max(text.line_start(line), leader(side, line).bytes.end);
      for (ByteOffset no_data = at; at < all.size();) {
        if (is_space(all[at])) {
          ++at;
          continue;
        }
        ByteSpan bytes = {at, end_of_token(all, at)};
        if (at >= no_data && all.size() - at >= least_encoded_size) {
          no_data = at + static_cast<ByteOffset>(encoded_run(all.substr(at)));
          if (is_encoded_data(text.str({at, no_data}))) bytes.end = no_data;
        }
        tokens_[side].push_back({bytes, line});
        at = bytes.end;
      }
    }
  }

  /// A leader is a changed token if its line has no kept one, or one that had another leader.
  void add_changed_leaders() {
    enum class Verdict : std::uint8_t { unknown, same, changed };
    Sides<std::vector<Verdict>> verdicts;
    for (const Side side : both_sides) verdicts[side].resize(lines_[side].size());
    for_each_kept_pair(tokens_, [&](Sides<const Token*> pair) {
      const bool differs = leader(Side::old_side, pair.old_side->line).mark !=
                           leader(Side::new_side, pair.new_side->line).mark;
      for (const Side side : both_sides) {
        Verdict& verdict = verdicts[side][pair[side]->line - lines_[side].begin];
        verdict = std::max(verdict, differs ? Verdict::changed : Verdict::same);
      }
    });
    for (const Side side : both_sides) {
      std::vector<Token>& tokens = tokens_[side];
      const std::ptrdiff_t others = std::ssize(tokens);
      for (LineIndex line = lines_[side].begin; line < lines_[side].end; ++line) {
        const ByteSpan bytes = leader(side, line).bytes;
        const bool is_same = verdicts[side][line - lines_[side].begin] == Verdict::same;
        if (!bytes.empty() && !is_same) tokens.push_back({bytes, line});
        if (!bytes.empty() && is_same) same_leaders_[side].push_back(bytes);
      }
      std::ranges::inplace_merge(tokens, tokens.begin() + others, {},
                                 [](const Token& token) { return token.bytes.begin; });
    }
  }

  void add_lines_without_kept_tokens(Sides<LineIndex> begin, Sides<LineIndex> end) {
    if (end.old_side - begin.old_side != end.new_side - begin.new_side)
      return add_segment(begin, end);
    for (; begin.old_side < end.old_side; ++begin.old_side, ++begin.new_side)
      add_segment(begin, {begin.old_side + 1, begin.new_side + 1});
  }

  void add_segment(Sides<LineIndex> begin, Sides<LineIndex> end) {
    if (begin.old_side == end.old_side && begin.new_side == end.new_side) return;
    Segment& segment = segments_.emplace_back();
    Sides<ByteOffset> from;
    for (const Side side : both_sides) {
      segment.lines[side] = {begin[side], end[side]};
      from[side] = texts_[side]->line_start(begin[side]);
      const auto leader_from = [&](LineIndex line) {
        return std::ranges::lower_bound(same_leaders_[side], texts_[side]->line_start(line), {},
                                        &ByteSpan::begin);
      };
      segment.leaders[side].assign(leader_from(begin[side]), leader_from(end[side]));
    }
    for (Sides<ByteOffset> words = past_equal_leaders(segment, from);
         add_difference(segment, from, words);) {
      words = from;
    }
  }

  /// Where the words of a segment start: past the leader, if both sides start with the same.
  Sides<ByteOffset> past_equal_leaders(const Segment& segment, Sides<ByteOffset> start) {
    if (segment.lines.old_side.empty() || segment.lines.new_side.empty()) return start;
    const Sides<Leader> first = {leader(Side::old_side, segment.lines.old_side.begin),
                                 leader(Side::new_side, segment.lines.new_side.begin)};
    if (first.old_side.bytes.empty() || first.new_side.bytes.empty() ||
        first.old_side.mark != first.new_side.mark) {
      return start;
    }
    for (const Side side : both_sides) {
      if (!rest_[side].empty() && rest_[side].front().bytes == first[side].bytes)
        rest_[side] = rest_[side].subspan(1);
    }
    return {first.old_side.bytes.end, first.new_side.bytes.end};
  }

  /// Adds what differs between `from` and the next kept token, and moves `from` past that token.
  /// Returns false at the end of the segment. No edit starts before `first_word`.
  bool add_difference(Segment& segment, Sides<ByteOffset>& from, Sides<ByteOffset> first_word) {
    Edit edit;
    Gap between;
    bool goes_on = false;
    for (const Side side : both_sides) {
      std::span<const Token>& rest = rest_[side];
      const auto has_token = [&] {
        return !rest.empty() && rest.front().line < segment.lines[side].end;
      };
      ByteSpan& words = edit.words[side] = {first_word[side], first_word[side]};
      for (; has_token() && !rest.front().kept; rest = rest.subspan(1))
        words = {words.empty() ? rest.front().bytes.begin : words.begin, rest.front().bytes.end};
      goes_on = has_token();
      between[side] = {from[side], goes_on ? rest.front().bytes.begin
                                           : texts_[side]->line_start(segment.lines[side].end)};
      edit.with_leaders[side] =
          without_blank_edges(*texts_[side], {first_word[side], between[side].end});
      if (!goes_on) continue;
      from[side] = rest.front().bytes.end;
      rest = rest.subspan(1);
    }
    const auto& [before, after] = edit.words;
    if (edit.only_shifts_leader()) {
      add_gap(segment, between);
    } else if (!before.empty() && !after.empty()) {
      // Words that only came or went took their white space along, and these did not.
      add_gap(segment,
              {{between.old_side.begin, before.begin}, {between.new_side.begin, after.begin}});
      add_gap(segment, {{before.end, between.old_side.end}, {after.end, between.new_side.end}});
    }
    if (!edit.with_leaders.old_side.empty() || !edit.with_leaders.new_side.empty())
      segment.edits.push_back(edit);
    return goes_on;
  }

  void add_gap(Segment& segment, Gap gap) const {
    if (texts_.old_side->str(gap.old_side) != texts_.new_side->str(gap.new_side))
      segment.gaps.push_back(gap);
  }

  const Sides<const Text*> texts_;
  const Sides<LineSpan> lines_;
  Sides<std::vector<Leader>> leaders_;  // For each line, or empty on both sides.
  Sides<std::vector<ByteSpan>> same_leaders_;
  Tokens tokens_;
  Sides<std::span<const Token>> rest_;  // Those that are in no segment yet.
  std::vector<Segment> segments_;
};

}  // namespace

Alignment align(Documents documents, Sides<LineSpan> lines) {
  return Aligner(documents, lines).run();
}

Alignment align_reindented(Documents documents, Sides<LineSpan> lines) {
  Alignment alignment;
  for (LineIndex k = 0; k < lines.new_side.size(); ++k) {
    Segment& segment = alignment.segments.emplace_back();
    Gap gap;
    Sides<std::string_view> blanks;
    for (const Side side : both_sides) {
      const Text& text = documents[side]->text();
      const LineIndex line = lines[side].begin + k;
      segment.lines[side] = {line, line + 1};
      blanks[side] = leading_space(text.line(line));
      gap[side] = {text.line_start(line),
                   text.line_start(line) + static_cast<ByteOffset>(blanks[side].size())};
    }
    if (blanks.old_side != blanks.new_side) segment.gaps.push_back(gap);
  }
  return alignment;
}

const Alignment& AlignmentCache::get(Documents documents, Sides<LineSpan> lines) {
  const auto [entry, is_new] = alignments_.try_emplace(key_of(lines));
  if (is_new) entry->second = align(documents, lines);
  return entry->second;
}

Alignment AlignmentCache::take(Documents documents, Sides<LineSpan> lines) {
  auto entry = alignments_.extract(key_of(lines));
  return entry ? std::move(entry.mapped()) : align(documents, lines);
}

ByteSpan without_blank_edges(const Text& text, ByteSpan bytes) {
  const std::string_view words = trim_end(text.str(bytes));
  const ByteOffset end = bytes.begin + static_cast<ByteOffset>(words.size());
  return {end - static_cast<ByteOffset>(trim_start(words).size()), end};
}

Sides<ByteSpan> without_shared_ends(Sides<const Text*> texts, Sides<ByteSpan> bytes) {
  auto [prefix, suffix] =
      shared_ends(texts.old_side->str(bytes.old_side), texts.new_side->str(bytes.new_side));
  for (const Side side : both_sides) {
    const std::string_view word = texts[side]->str(bytes[side]);
    while (prefix > 0 && !starts_character(word, prefix)) --prefix;
    while (suffix > 0 && !starts_character(word, word.size() - suffix)) --suffix;
  }
  for (const Side side : both_sides) {
    bytes[side] = {bytes[side].begin + static_cast<ByteOffset>(prefix),
                   bytes[side].end - static_cast<ByteOffset>(suffix)};
  }
  return bytes;
}

bool is_punctuation_between(const Text& text, ByteSpan one, ByteSpan next) {
  constexpr std::size_t most_marks = 3;
  const std::string_view between = text.str({one.end, next.begin});
  return trim(between).size() <= most_marks && count_letters(between, 1) == 0 &&
         between.find('\n') == std::string_view::npos;
}

}  // namespace swapdiff
