#include "moves/setting.h"

#include <algorithm>

#include "moves/cuts.h"

namespace swapdiff {
namespace {

constexpr Position reach = 4;

/// How many free tokens without letters lie beyond a span, up to `reach`.
Position free_filler(const Alignment& file, Side side, SymbolSpan span, Direction direction) {
  Position skip = 0;
  while (skip < reach && file.pairing.is_free(side, beyond(span, direction, skip)) &&
         !file.tokens[side].has_letters(beyond(span, direction, skip))) {
    ++skip;
  }
  return skip;
}

Setting setting_towards(const Alignment& file, Side side, SymbolSpan span, Direction direction) {
  const Position filler = free_filler(file, side, span, direction);
  const Position next = beyond(span, direction, filler);
  if (file.pairing.is_free(side, next)) {
    const Position behind = direction == Direction::forward ? 0 : 1;
    for (Position skip = 0; skip <= filler; ++skip) {
      if (is_major_break(file.tokens[side], beyond(span, direction, skip) + behind)) {
        return Setting::beside_changes;
      }
    }
    return Setting::embedded;
  }
  if (!file.pairing.is_paired(side, next)) return Setting::alone;
  const Side other = opposite(side);
  const SymbolSpan partner = only(file.pairing.partner(side, next));
  const Position facing =
      beyond(partner, opposite(direction), free_filler(file, other, partner, opposite(direction)));
  return file.pairing.is_free(other, facing) ? Setting::beside_changes : Setting::alone;
}

}  // namespace

Setting setting_of(const Alignment& file, Side side, SymbolSpan span) {
  return std::max(setting_towards(file, side, span, Direction::backward),
                  setting_towards(file, side, span, Direction::forward));
}

}  // namespace swapdiff
