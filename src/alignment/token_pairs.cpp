#include "alignment/token_pairs.h"

#include <algorithm>

#include "document/hash.h"
#include "match/sliding.h"
#include "support/with_key.h"

namespace swapdiff {
namespace {

constexpr std::uint64_t steps_per_token = 48;

/// Changed tokens read best as whole lines, and else opposite those of the other side.
Position best_end(const std::vector<Token>& tokens, const SlideRange& range) {
  const auto starts_line = [&](Position at) {
    return at == 0 || at == tokens.size() || tokens[at - 1].line != tokens[at].line;
  };
  const auto fills_lines = [&](Position end) {
    return starts_line(end) && starts_line(end - range.last.size());
  };
  const Position usual = range.end_in_company.value_or(range.last.end);
  if (fills_lines(usual)) return usual;
  for (Position end = range.last.end; end >= range.first_end; --end) {
    if (fills_lines(end)) return end;
  }
  return usual;
}

/// Each pair of lines with a token in common. A line may be in several, which are then neighbours.
std::vector<LineMatch> touching_lines(const Tokens& tokens) {
  std::vector<LineMatch> matches;
  for_each_kept_pair(tokens, [&](Sides<const Token*> pair) {
    if (matches.empty() || matches.back().line.old_side != pair.old_side->line ||
        matches.back().line.new_side != pair.new_side->line) {
      matches.push_back({{pair.old_side->line, pair.new_side->line}});
    }
    matches.back().shared += pair.old_side->bytes.size();
  });
  return matches;
}

}  // namespace

void pair_tokens(Sides<const Text*> texts, Tokens& tokens) {
  Sides<std::vector<Symbol>> hashes;
  for (const Side side : both_sides) {
    hashes[side].reserve(tokens[side].size());
    for (const Token& token : tokens[side])
      hashes[side].push_back(hash_text(texts[side]->str(token.bytes)));
  }
  const Sides<Position> size = {static_cast<Position>(tokens.old_side.size()),
                                static_cast<Position>(tokens.new_side.size())};
  Pairing pairing(size.old_side, size.new_side);
  const WorkBudget budget = {steps_per_token * (std::uint64_t{size.old_side} + size.new_side)};
  for (const Run run : myers(hashes.old_side, hashes.new_side, budget).runs) pairing.pair(run);
  for (const Side side : both_sides) {
    slide_stretches(
        pairing, side, hashes[side], [](SymbolSpan) { return false; },
        [&](const SlideRange& range) { return best_end(tokens[side], range); });
  }
  for (Position at = 0; at < size.old_side; ++at) {
    if (!pairing.is_paired(Side::old_side, at)) continue;
    Token& before = tokens.old_side[at];
    Token& after = tokens.new_side[pairing.partner(Side::old_side, at)];
    before.kept = after.kept =
        texts.old_side->str(before.bytes) == texts.new_side->str(after.bytes);
  }
}

std::vector<LineMatch> match_lines(const Tokens& tokens) {
  const std::vector<LineMatch> all = touching_lines(tokens);
  // Weighted interval scheduling. Among the first n pairs, `best[n]` is the most that can be
  // shared, and the first `clear[n]` have no line of the nth.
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
    if (best[n] == best[n - 1]) continue;
    LineMatch& match = chosen.emplace_back(all[n - 1]);
    std::uint64_t size = 0;
    for (const Side side : both_sides) {
      for (const Token& token : with_key(tokens[side], match.line[side], &Token::line))
        size += token.bytes.size();
    }
    match.percent = static_cast<unsigned>(200 * std::uint64_t{match.shared} / size);
  }
  std::ranges::reverse(chosen);
  return chosen;
}

}  // namespace swapdiff
