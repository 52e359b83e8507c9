#include "moves/joining.h"

#include "moves/cuts.h"
#include "moves/likeness.h"

namespace swapdiff {
namespace {

constexpr Position most_tokens_between = 200;
constexpr Letters usual_edit = 40;
constexpr Letters most_letters_unpaired = 30;

/// Whether a paired token stands alone among changes on the other side, as a chance match does.
bool is_chance_match(const Pairing& pairing, Side side, Position at) {
  constexpr Position reach = 4;
  const SymbolSpan partner = only(pairing.partner(side, at));
  return std::ranges::all_of(both_directions, [&](Direction direction) {
    for (Position skip = 0; skip < reach; ++skip) {
      if (pairing.is_free(opposite(side), beyond(partner, direction, skip))) return true;
    }
    return false;
  });
}

/// Whether a move could own what lies between two drafts without losing a real match.
bool is_open(const Alignment& file, Side side, SymbolSpan between) {
  Letters paired = 0;
  for (Position at = between.begin; at < between.end; ++at) {
    if (file.pairing.is_aside(side, at)) return false;
    if (!file.pairing.is_paired(side, at) || !file.tokens[side].has_letters(at)) continue;
    paired += file.tokens[side].letters(only(at));
    if (paired > most_letters_unpaired || !is_chance_match(file.pairing, side, at)) return false;
  }
  return true;
}

bool holds_major_break(const Tokens& tokens, SymbolSpan between) {
  for (Position at = between.begin; at <= between.end; ++at) {
    if (is_major_break(tokens, at)) return true;
  }
  return false;
}

bool is_small_edit(const Draft& first, const Draft& second, Sides<const Tokens*> tokens,
                   Sides<SymbolSpan> between) {
  if (between.old_side.empty() && between.new_side.empty()) return true;
  const Sides<Letters> letters = {tokens.old_side->letters(between.old_side),
                                  tokens.new_side->letters(between.new_side)};
  const bool replaced = letters.old_side > 0 && letters.new_side > 0;
  if (replaced && between.old_side.size() == between.new_side.size() &&
      between.old_side.size() <= 2) {
    return true;
  }
  const Sides<bool> breaks = {holds_major_break(*tokens.old_side, between.old_side),
                              holds_major_break(*tokens.new_side, between.new_side)};
  // Two whole functions with a new one between them are two moves, and neither was edited.
  if (!replaced && breaks.old_side && breaks.new_side) return false;
  // So are two parts of a function that became two functions, or the reverse.
  const Side broken = breaks.old_side ? Side::old_side : Side::new_side;
  if (breaks.old_side != breaks.new_side && between[broken].size() > 2 && letters[broken] > 0 &&
      std::min(first.shared, second.shared) >= usual_edit) {
    return false;
  }
  const std::uint64_t size = std::max(letters.old_side, letters.new_side);
  return size <= std::uint64_t{first.shared} + second.shared &&
         size <= usual_edit + std::uint64_t{6} * std::min(first.shared, second.shared);
}

bool join(Draft& first, const Draft& second, Alignments& files) {
  if (!same_files(first, second)) return false;
  Sides<SymbolSpan> between;
  for (const Side side : both_sides) {
    between[side] = {first.span[side].end, second.span[side].begin};
    if (between[side].begin > between[side].end || between[side].size() > most_tokens_between ||
        !is_open(files[first.file[side]], side, between[side])) {
      return false;
    }
  }
  if (!is_small_edit(first, second, tokens_of(first.file, files), between)) return false;
  set_aside({first.file, between}, files);
  for (const Side side : both_sides) first.span[side].end = second.span[side].end;
  first.shared += second.shared;
  first.changed += second.changed + size_of_edit(tokens_of(first.file, files), between);
  return true;
}

}  // namespace

void join_drafts(std::vector<Draft>& drafts, Alignments& files) {
  radix_sort(drafts, [](const Draft& draft) { return place_of(draft, Side::new_side); });
  std::size_t count = 0;
  for (const Draft& next : drafts) {
    drafts[count++] = next;
    // A joined draft weighs more, so it may now reach the one before.
    while (count > 1 && join(drafts[count - 2], drafts[count - 1], files)) --count;
  }
  drafts.resize(count);
}

}  // namespace swapdiff
