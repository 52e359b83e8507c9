#include "swapdiff/correction.h"

#include <gtest/gtest.h>

#include <cmath>

#include "distance/cases.h"

namespace swapdiff::test {
namespace {

void expect_script_replays(const Sequence& from, const Sequence& to, WorkBudget budget) {
  const auto correction = std::get<Correction>(correct(from, to, budget));
  Sequence sequence = from;
  Distance counted;
  for_each_operation(correction, [&](const Operation& step) {
    if (step.kind == Operation::Kind::insertion) {
      ASSERT_LE(step.at, sequence.size());
      sequence.insert(sequence.begin() + step.at, to.at(step.at));
      ++counted.insertions;
      return;
    }
    ASSERT_EQ(sequence.at(step.at), from.at(step.origin));
    if (step.kind == Operation::Kind::deletion) {
      sequence.erase(sequence.begin() + step.at);
      ++counted.deletions;
      return;
    }
    ASSERT_EQ(sequence.at(step.at + 1), from.at(step.next_origin));
    std::swap(sequence[step.at], sequence[step.at + 1]);
    ++counted.swaps;
  });
  EXPECT_EQ(sequence, to);
  EXPECT_EQ(counted.swaps, correction.distance.swaps);
  EXPECT_EQ(counted.insertions, correction.distance.insertions);
  EXPECT_EQ(counted.deletions, correction.distance.deletions);
}

TEST(Correction, TheScriptReplaysInBothDirections) {
  CaseMaker maker(1);
  for (int round = 0; round < 500 && !HasFailure(); ++round) {
    const Case problem = maker.small();
    SCOPED_TRACE(problem);
    const WorkBudget budget = round % 4 == 0 ? WorkBudget{0} : WorkBudget{};
    expect_script_replays(problem.shorter, problem.longer, budget);
    expect_script_replays(problem.longer, problem.shorter, budget);
  }
  expect_script_replays({}, {}, {});
  expect_script_replays({}, {1, 2}, {});
  expect_script_replays({1, 2}, {}, {});
}

TEST(Correction, DeletesWhenTheOldSequenceIsLonger) {
  const auto correction = std::get<Correction>(correct(letters("bcba"), letters("abc")));
  EXPECT_EQ(correction.distance.swaps, 2U);
  EXPECT_EQ(correction.distance.deletions, 1U);
  EXPECT_EQ(correction.distance.insertions, 0U);
  EXPECT_EQ(correction.matching, (std::vector<Position>{1, 2, Correction::deleted, 0}));
}

TEST(Correction, NamesTheSymbolsThatMakeItInfinite) {
  const auto obstacle = std::get<Obstacle>(correct(letters("abcc"), letters("cabbb")));
  EXPECT_EQ(obstacle.in_old.position, 2U);
  EXPECT_EQ(obstacle.in_old.old_count, 2U);
  EXPECT_EQ(obstacle.in_old.new_count, 1U);
  EXPECT_EQ(obstacle.in_new.position, 2U);
  EXPECT_EQ(obstacle.in_new.old_count, 1U);
  EXPECT_EQ(obstacle.in_new.new_count, 3U);
  EXPECT_EQ(std::get<Obstacle>(correct(letters("aab"), letters("ac"))).in_new.position, 1U);
}

TEST(Correction, TakesAnyIntegers) {
  using Wide = std::vector<std::int64_t>;
  constexpr std::int64_t large = std::int64_t{1} << 40;
  const SymbolPair pair = number_values(Wide{-1, large, 0}, Wide{large, 0, large, -1});
  EXPECT_EQ(std::get<Correction>(correct(pair.old_symbols, pair.new_symbols)).distance.swaps, 2U);
}

TEST(Weights, PriceBothBounds) {
  const auto weighted = weigh({10, 7, 0, 3}, {2, 100}).value();
  EXPECT_EQ(weighted.cost, 320U);
  EXPECT_EQ(weighted.lower_bound, 314U);
}

TEST(Weights, NeverWrapAround) {
  constexpr std::uint64_t half = std::uint64_t{1} << 63;
  EXPECT_EQ(weigh({1, 1, 1, 0}, {half, half - 1}).value().cost, ~std::uint64_t{0});
  EXPECT_FALSE(weigh({1, 1, 1, 0}, {half, half}));
  EXPECT_FALSE(weigh({2, 2, 0, 0}, {half, 0}));
  EXPECT_FALSE(weigh({0, 0, 0, 2}, {0, half}));
}

TEST(Difficulty, FollowsThePapersFormula) {
  const Difficulty some = measure_difficulty(letters("aabbbc"), letters("aaaaabbbbcx"));
  EXPECT_EQ(some.shorter_size, 6U);
  EXPECT_EQ(some.longer_size, 11U);
  EXPECT_EQ(some.alphabet_size, 4U);
  EXPECT_EQ(some.effective_alphabet, 2U);
  EXPECT_EQ(some.imbalance, 2U);
  EXPECT_EQ(some.table_bound, 7U * 9 * 3 * 2);
  // With every symbol imbalanced, d replaces the least factor. The longer side may come first.
  EXPECT_EQ(measure_difficulty(letters("aaaaabbbbcc"), letters("aabbbc")).table_bound,
            3U * 7 * 8 * 3 * 2);
  EXPECT_EQ(measure_difficulty(letters("abc"), letters("cbax")).table_bound, 0U);
}

TEST(Difficulty, GivesOnlyTheLogarithmOfAHugeBound) {
  const Case problem = CaseMaker(1).imbalanced(2000, 2000, 1);
  const Difficulty difficulty = measure_difficulty(problem.shorter, problem.longer);
  EXPECT_FALSE(difficulty.table_bound);
  EXPECT_NEAR(difficulty.table_bound_log10, std::log10(2000.0 * 2001 * 2001) + 1999 * std::log10(2),
              1e-6);
}

}  // namespace
}  // namespace swapdiff::test
