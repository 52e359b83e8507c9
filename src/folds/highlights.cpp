#include "folds/highlights.h"

#include <algorithm>
#include <bitset>
#include <cstring>

#include "alignment/word_alignment.h"
#include "document/characters.h"
#include "document/shared_ends.h"

namespace swapdiff {
namespace {

using Words = std::vector<WordAlignment::Word>;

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
    // What one side has there is then all that it has, and it was kept.
    if (one.words[side].empty() && next.words[side].empty()) return false;
  }
  if (one.only_shifts_margin() || next.only_shifts_margin()) return false;
  if (is_punctuation_between(*texts.new_side, one.words.new_side, next.words.new_side)) return true;
  const std::size_t kept =
      trim(texts.new_side->str({one.words.new_side.end, next.words.new_side.begin})).size();
  return kept <= longest_stray && std::min(size_of(one), size_of(next)) >=
                                      std::max<std::size_t>(kept * dwarfing, least_dwarfing_size);
}

bool starts_character(std::string_view text, std::size_t at) {
  if (at >= text.size() || is_ascii(text[at])) return true;
  return (text[at] & 0xc0) != 0x80 &&
         first_wide_character(text.substr(at)).kind != CharacterClass::mark;
}

/// Each with its combining marks.
Words characters_of(const Text& text, ByteSpan bytes) {
  Words characters;
  for (ByteOffset at = bytes.begin; at < bytes.end; ++at) {
    if (at == bytes.begin || starts_character(text.str(), at)) characters.push_back({{at, at}});
    ++characters.back().bytes.end;
  }
  return characters;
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

/// The places where two stretches of the same words have other white space.
void add_blank_edits(Sides<const Text*> texts, Sides<ByteSpan> rest, std::vector<Edit>& edits) {
  while (!rest.old_side.empty() || !rest.new_side.empty()) {
    Sides<ByteSpan> gap;
    for (const Side side : both_sides) {
      const auto words = static_cast<ByteOffset>(trim_start(texts[side]->str(rest[side])).size());
      gap[side] = {rest[side].begin, rest[side].end - words};
    }
    const auto next = [&](Side side) {
      return texts[side]->str({gap[side].end, rest[side].end}).substr(0, 1);
    };
    // Past a margin that shifted, the sides are no longer in step.
    if (next(Side::old_side) != next(Side::new_side)) gap = rest;
    if (texts.old_side->str(gap.old_side) != texts.new_side->str(gap.new_side))
      edits.push_back({gap, gap});
    for (const Side side : both_sides)
      rest[side].begin = std::min(gap[side].end + 1, rest[side].end);
  }
}

std::vector<Edit> with_blank_edits(const std::vector<Edit>& edits, const Segment& segment,
                                   Sides<const Text*> texts) {
  std::vector<Edit> all;
  Sides<ByteSpan> rest;
  for (const Side side : both_sides) rest[side] = texts[side]->region(segment.lines[side]).bytes;
  for (const Edit& edit : edits) {
    Sides<ByteSpan> taken = edit.with_margins;
    // Words that only came or went took their white space along.
    if (taken.old_side.empty() || taken.new_side.empty()) {
      for (const Side side : both_sides) {
        const std::string_view before = trim_end(
            texts[side]->str({rest[side].begin, std::max(rest[side].begin, taken[side].begin)}));
        const std::string_view after =
            trim_start(texts[side]->str({taken[side].end, rest[side].end}));
        taken[side] = {rest[side].begin + static_cast<ByteOffset>(before.size()),
                       rest[side].end - static_cast<ByteOffset>(after.size())};
      }
    }
    add_blank_edits(
        texts,
        {{rest.old_side.begin, taken.old_side.begin}, {rest.new_side.begin, taken.new_side.begin}},
        all);
    all.push_back(edit);
    for (const Side side : both_sides) rest[side].begin = taken[side].end;
  }
  add_blank_edits(texts, rest, all);
  return all;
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
  if (bytes.empty()) return;
  if (!highlights.empty() && highlights.back().begin <= bytes.begin &&
      bytes.begin < highlights.back().end) {
    highlights.back().end = std::max(highlights.back().end, bytes.end);
  } else {
    highlights.push_back(bytes);
  }
}

void append_by_line(const Text& text, ByteSpan bytes, const std::vector<ByteSpan>& margins,
                    std::vector<ByteSpan>& highlights) {
  const LineSpan lines = text.region(bytes).lines;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    const ByteOffset start = text.line_start(line);
    const ByteOffset end =
        std::min(bytes.end, start + static_cast<ByteOffset>(text.line(line).size()));
    ByteSpan part = {std::min(std::max(bytes.begin, start), end), end};
    const auto margin = std::ranges::lower_bound(margins, start, {}, &ByteSpan::begin);
    if (margin != margins.end() && part.contains(margin->begin))
      part.begin = std::min(margin->end, end);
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
        edit.with_margins[side] = without_blank_edges(
            text, {edits.back().with_margins[side].begin, edit.with_margins[side].end});
      }
    }
    edits.push_back(edit);
    if (stays_apart) settled = edits.size();
  }
  return edits;
}

bool highlight_characters(const Edit& edit, Sides<const Text*> texts, Highlights& highlights) {
  constexpr ByteOffset shortest_word = 12;
  constexpr ByteOffset longest_search = 512;
  constexpr std::uint32_t shortest_run = 4;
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
  WordAlignment alignment;
  if (std::max(middle.old_side.size(), middle.new_side.size()) <= longest_search) {
    alignment = align_words(texts, Sides<Words>{characters_of(*texts.old_side, middle.old_side),
                                                characters_of(*texts.new_side, middle.new_side)});
  }
  Highlights found;
  for (const Side side : both_sides) {
    ByteOffset begin = middle[side].begin;
    for (const Run run : alignment.runs) {
      if (run.length < shortest_run) continue;
      const SymbolSpan kept = side == Side::old_side ? run.old_span() : run.new_span();
      append({begin, alignment.words[side][kept.begin].bytes.begin}, found[side]);
      begin = alignment.words[side][kept.end - 1].bytes.end;
    }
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

void highlight(const Segment& segment, Sides<const Text*> texts,
               std::span<const Occurrence> occurrences, Highlights& highlights) {
  const bool is_long = has_long_line(segment, texts);
  std::vector<Edit> edits = readable_edits(segment, texts, occurrences);
  if (is_long || (segment.is_one_for_one() && !occurrences.empty()))
    edits = with_blank_edits(edits, segment, texts);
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
            segment.margins[side], highlights[side]);
      }
    }
  }
}

}  // namespace swapdiff
