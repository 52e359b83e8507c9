#include "match/unique_phrases.h"

#include <algorithm>

#include "document/hash.h"
#include "match/glue.h"
#include "support/radix_sort.h"

namespace swapdiff {
namespace {

struct Phrase {
  TextHash hash = 0;
  Position begin = 0;
};

/// Those that occur once on their side, by hash.
std::vector<Phrase> phrases_of(const Sequences& sequences, const Pairing& pairing, Side side,
                               Position length, const std::vector<Sides<std::uint32_t>>& free) {
  const std::vector<Symbol>& symbols = sequences.symbols[side];
  std::vector<Phrase> all;
  Position usable = 0;
  for (Position at = 0; at < symbols.size(); ++at) {
    usable = pairing.is_free(side, at) && free[symbols[at]][opposite(side)] > 0 ? usable + 1 : 0;
    if (usable < length) continue;
    const Position begin = at + 1 - length;
    all.push_back(
        {hash_text({reinterpret_cast<const char*>(&symbols[begin]), length * sizeof(Symbol)}),
         begin});
  }
  radix_sort(all, [](Phrase phrase) { return phrase.hash; });
  std::vector<Phrase> unique;
  for (std::size_t index = 0; index < all.size(); ++index) {
    const auto repeats = [&](std::size_t other) {
      return other < all.size() && all[other].hash == all[index].hash;
    };
    if (!repeats(index - 1) && !repeats(index + 1)) unique.push_back(all[index]);
  }
  return unique;
}

}  // namespace

std::vector<Run> unique_phrases(const Sequences& sequences, const Pairing& pairing,
                                Position length) {
  const std::vector<Sides<std::uint32_t>> free = count_free(sequences, pairing);
  const std::vector<Phrase> olds = phrases_of(sequences, pairing, Side::old_side, length, free);
  if (olds.empty()) return {};
  const std::vector<Phrase> news = phrases_of(sequences, pairing, Side::new_side, length, free);
  const SymbolView old_symbols = sequences.symbols.old_side;
  const SymbolView new_symbols = sequences.symbols.new_side;
  std::vector<Run> middles;
  auto match = news.begin();
  for (const Phrase phrase : olds) {
    while (match != news.end() && match->hash < phrase.hash) ++match;
    if (match == news.end()) break;
    if (match->hash == phrase.hash &&
        std::ranges::equal(old_symbols.subspan(phrase.begin, length),
                           new_symbols.subspan(match->begin, length))) {
      middles.push_back({phrase.begin + length / 2, match->begin + length / 2, 1});
    }
  }
  std::ranges::sort(middles, {}, &Run::old_begin);
  std::vector<Run> runs;
  for (const Run middle : middles) append_run(runs, middle);
  return runs;
}

}  // namespace swapdiff
