#include "folds/highlights.h"

#include <algorithm>
#include <bitset>
#include <cstring>
#include <utility>

#include "alignment/token_pairs.h"
#include "document/characters.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

bool is_replacement(const Edit& edit, std::span<const Occurrence> occurrences) {
  const ByteSpan words = edit.words.new_side;
  const auto around = std::ranges::partition_point(
      occurrences, [&](const Occurrence& each) { return each.bytes.new_side.end < words.end; });
  return around != occurrences.end() && around->bytes.new_side.begin <= words.begin;
}

ByteOffset size_of(const Edit& edit) {
  return std::max(edit.words.old_side.size(), edit.words.new_side.size());
}

bool belong_together(const Edit& one, const Edit& next, Sides<const Text*> texts) {
  constexpr ByteOffset dwarfing = 3;
  constexpr ByteOffset least_dwarfing_size = 12;
  constexpr ByteOffset longest_stray = 16;
  for (const Side side : both_sides) {
    // Two insertions around a kept word stay two: that word is all that the other side has.
    if (one.words[side].empty() && next.words[side].empty()) return false;
  }
  if (one.only_shifts_leader() || next.only_shifts_leader()) return false;
  if (is_punctuation_between(*texts.new_side, one.words.new_side, next.words.new_side)) return true;
  const std::size_t kept =
      trim(texts.new_side->str({one.words.new_side.end, next.words.new_side.begin})).size();
  return kept <= longest_stray && std::min(size_of(one), size_of(next)) >=
                                      std::max<std::size_t>(kept * dwarfing, least_dwarfing_size);
}

/// Each with its combining marks.
std::vector<Token> characters_of(const Text& text, ByteSpan bytes) {
  std::vector<Token> characters;
  for (ByteOffset at = bytes.begin; at < bytes.end; ++at) {
    if (at == bytes.begin || starts_character(text.str(), at)) characters.push_back({{at, at}});
    ++characters.back().bytes.end;
  }
  return characters;
}

/// The runs of characters that two stretches share, if they are too long to be chance.
std::vector<Sides<ByteSpan>> shared_runs(Sides<const Text*> texts, Sides<ByteSpan> bytes) {
  constexpr ByteOffset longest_search = 512;
  constexpr std::uint32_t shortest_run = 4;
  if (std::max(bytes.old_side.size(), bytes.new_side.size()) > longest_search) return {};
  Tokens characters = {characters_of(*texts.old_side, bytes.old_side),
                       characters_of(*texts.new_side, bytes.new_side)};
  pair_tokens(texts, characters);
  std::vector<Sides<ByteSpan>> runs;
  Sides<ByteSpan> run;
  std::uint32_t length = 0;
  for_each_kept_pair(characters, [&](Sides<const Token*> pair) {
    const auto goes_on = [&](Side side) { return run[side].end == pair[side]->bytes.begin; };
    length = length > 0 && std::ranges::all_of(both_sides, goes_on) ? length + 1 : 1;
    for (const Side side : both_sides)
      run[side] = {length > 1 ? run[side].begin : pair[side]->bytes.begin, pair[side]->bytes.end};
    if (length == shortest_run) runs.emplace_back();
    if (length >= shortest_run) runs.back() = run;
  });
  return runs;
}

bool lies_in_string(const Document& document, ByteSpan gap) {
  return !gap.empty() && document.span_at(gap.begin).kind == SyntaxKind::string;
}

/// Adds the gaps of a segment to its edits: all of them, or only those in strings.
void add_gaps(const Segment& segment, Documents documents, bool all, std::vector<Edit>& edits) {
  const std::ptrdiff_t others = std::ssize(edits);
  for (const Gap gap : segment.gaps) {
    const auto is_content = [&](Side side) { return lies_in_string(*documents[side], gap[side]); };
    if (!all && std::ranges::none_of(both_sides, is_content)) continue;
    const Gap differing = without_shared_ends(texts_of(documents), gap);
    edits.push_back({differing, differing});
  }
  std::ranges::inplace_merge(edits, edits.begin() + others, {}, [](const Edit& edit) {
    return std::pair(edit.words.old_side.begin, edit.words.new_side.begin);
  });
}

/// At most how many bytes of one text lie in runs of four that the other has too.
std::size_t most_shared(std::string_view one, std::string_view other) {
  constexpr std::size_t run = sizeof(std::uint32_t);
  const auto sketch = [](std::string_view text, std::size_t at) {
    std::uint32_t bytes = 0;
    std::memcpy(&bytes, &text[at], run);
    return bytes * 0x9E3779B1U >> 18;
  };
  std::bitset<1 << 14> seen;
  for (std::size_t at = 0; at + run <= other.size(); ++at) seen[sketch(other, at)] = true;
  std::size_t shared = 0;
  for (std::size_t at = 0; at + run <= one.size(); ++at) shared += seen[sketch(one, at)] ? run : 0;
  return shared;
}

bool has_long_line(const Segment& segment, Sides<const Text*> texts) {
  return std::ranges::any_of(both_sides, [&](Side side) {
    for (LineIndex line = segment.lines[side].begin; line < segment.lines[side].end; ++line) {
      if (texts[side]->line(line).size() > long_line_size) return true;
    }
    return false;
  });
}

void append(ByteSpan bytes, std::vector<ByteSpan>& highlights) {
  if (!bytes.empty()) highlights.push_back(bytes);
}

/// A gap may lie inside an edit, and a widened place may reach over its neighbours.
void merge_overlapping(std::vector<ByteSpan>& highlights, std::size_t first) {
  std::ranges::sort(std::span(highlights).subspan(first), {}, &ByteSpan::begin);
  std::size_t count = first;
  for (const ByteSpan bytes : std::span(highlights).subspan(first)) {
    if (count > first && bytes.begin < highlights[count - 1].end) {
      highlights[count - 1].end = std::max(highlights[count - 1].end, bytes.end);
    } else {
      highlights[count++] = bytes;
    }
  }
  highlights.resize(count);
}

void append_by_line(const Text& text, ByteSpan bytes, const std::vector<ByteSpan>& leaders,
                    std::vector<ByteSpan>& highlights) {
  const LineSpan lines = text.region(bytes).lines;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    const ByteOffset start = text.line_start(line);
    const ByteOffset end = std::min(bytes.end, text_end(text, line));
    ByteSpan part = {std::min(std::max(bytes.begin, start), end), end};
    const auto leader = std::ranges::lower_bound(leaders, start, {}, &ByteSpan::begin);
    if (leader != leaders.end() && part.contains(leader->begin))
      part.begin = std::min(leader->end, end);
    append(lines.size() > 1 ? without_blank_edges(text, part) : part, highlights);
  }
}

/// A place with nothing to mark would not be shown in a long line, so its neighbours are marked.
ByteSpan widened(const Text& text, ByteSpan bytes, ByteSpan bounds) {
  const std::string_view place = text.str(bytes);
  if (!place.empty() && (!is_blank(place) || place.find('\n') == place.npos)) return bytes;
  while (bytes.begin > bounds.begin && !starts_character(text.str(), --bytes.begin)) {
  }
  while (bytes.end < bounds.end && !starts_character(text.str(), ++bytes.end)) {
  }
  return bytes;
}

}  // namespace

bool is_recognisable(const Segment& segment, Sides<const Text*> texts, bool alone) {
  constexpr std::size_t least_share_kept = 3;
  if (segment.lines.old_side.empty() || segment.lines.new_side.empty()) return false;
  Highlights characters;
  if (segment.edits.size() == 1 && highlight_characters(segment.edits.front(), texts, characters))
    return true;
  alone = alone && segment.is_one_for_one();
  return std::ranges::any_of(both_sides, [&](Side side) {
    const std::string_view all =
        trim(texts[side]->str(texts[side]->region(segment.lines[side]).bytes));
    std::size_t kept = all.size();
    Letters letters = count_letters(all);
    for (const Edit& edit : segment.edits) {
      kept -= edit.words[side].size();
      letters -= count_letters(texts[side]->str(edit.words[side]));
    }
    const bool keeps_share = kept * least_share_kept >= all.size();
    return alone ? letters > 0 || keeps_share : letters > 0 && keeps_share;
  });
}

std::vector<Edit> readable_edits(const Segment& segment, Sides<const Text*> texts,
                                 std::span<const Occurrence> occurrences) {
  std::vector<Edit> edits;
  std::size_t settled = 0;
  for (Edit edit : segment.edits) {
    const bool stays_apart = is_replacement(edit, occurrences);
    for (; !stays_apart && edits.size() > settled && belong_together(edits.back(), edit, texts);
         edits.pop_back()) {
      for (const Side side : both_sides) {
        const Text& text = *texts[side];
        edit.words[side] =
            without_blank_edges(text, {edits.back().words[side].begin, edit.words[side].end});
        edit.with_leaders[side] = without_blank_edges(
            text, {edits.back().with_leaders[side].begin, edit.with_leaders[side].end});
      }
    }
    edits.push_back(edit);
    if (stays_apart) settled = edits.size();
  }
  return edits;
}

bool highlight_characters(const Edit& edit, Sides<const Text*> texts, Highlights& highlights) {
  constexpr ByteOffset shortest_word = 12;
  for (const Side side : both_sides) {
    const std::string_view word = texts[side]->str(edit.words[side]);
    if (word.size() < shortest_word || std::ranges::any_of(word, is_space)) return false;
  }
  const Sides<ByteSpan> middle = without_shared_ends(texts, edit.words);
  // Most hashes have nothing in common, and a search would take longest to find that.
  const std::size_t shared =
      most_shared(texts.old_side->str(middle.old_side), texts.new_side->str(middle.new_side));
  if (2 * (middle.old_side.size() - std::min<std::size_t>(shared, middle.old_side.size())) >
      edit.words.old_side.size())
    return false;
  const std::vector<Sides<ByteSpan>> runs = shared_runs(texts, middle);
  Highlights found;
  for (const Side side : both_sides) {
    ByteOffset begin = middle[side].begin;
    for (const Sides<ByteSpan> run : runs)
      append({std::exchange(begin, run[side].end), run[side].begin}, found[side]);
    append({begin, middle[side].end}, found[side]);
    std::size_t changed = 0;
    for (const ByteSpan bytes : found[side]) changed += bytes.size();
    if (changed * 2 > edit.words[side].size()) return false;
  }
  for (const Side side : both_sides) {
    for (const ByteSpan bytes : found[side]) append(bytes, highlights[side]);
  }
  return true;
}

void highlight(const Segment& segment, Documents documents, std::span<const Occurrence> occurrences,
               Highlights& highlights) {
  const Sides<const Text*> texts = texts_of(documents);
  const bool is_long = has_long_line(segment, texts);
  const Sides<std::size_t> first = {highlights.old_side.size(), highlights.new_side.size()};
  std::vector<Edit> edits = readable_edits(segment, texts, occurrences);
  // Beside other edits, marks on white space that only aligns them would be clutter.
  if (is_long || segment.is_one_for_one())
    add_gaps(segment, documents, is_long || edits.empty() || !occurrences.empty(), edits);
  for (const Edit& edit : edits) {
    Highlights characters;
    const bool by_character =
        !is_replacement(edit, occurrences) && highlight_characters(edit, texts, characters);
    for (const Side side : both_sides) {
      const Text& text = *texts[side];
      if (!by_character || (is_long && characters[side].empty()))
        characters[side] = {edit.words[side]};
      for (const ByteSpan bytes : characters[side]) {
        append_by_line(
            text, is_long ? widened(text, bytes, text.region(segment.lines[side]).bytes) : bytes,
            segment.leaders[side], highlights[side]);
      }
    }
  }
  for (const Side side : both_sides) merge_overlapping(highlights[side], first[side]);
}

}  // namespace swapdiff
